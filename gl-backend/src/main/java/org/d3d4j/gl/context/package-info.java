/** GL contexts, the threads that they live on, and the screens that they show pictures on. */
package org.d3d4j.gl.context;
