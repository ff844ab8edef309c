package org.d3d4j.translator.core;

import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.translator.backend.Backend;

/**
 * What the objects of one device share. It is also the device's lock: whatever changes state or calls the backend is
 * {@code synchronized} on it, whether or not the program asked for {@code D3DCREATE_MULTITHREADED}.
 */
public record DeviceContext(IDirect3DDevice9 device, Backend backend, Diagnostics diagnostics, Dialect dialect) {}
