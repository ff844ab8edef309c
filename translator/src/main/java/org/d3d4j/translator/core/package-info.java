/** What every object of a device needs: its lifetime, its device's services, and a way to report failures. */
package org.d3d4j.translator.core;
