/** Direct3D 8, as an adapter over the Direct3D 9 core. It holds no drawing state of its own. */
package org.d3d4j.translator.d3d8;
