package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.*;

import org.d3d4j.D3DDEVICE_CREATION_PARAMETERS;
import org.d3d4j.D3DDISPLAYMODE;
import org.d3d4j.D3DException;
import org.d3d4j.D3DOptions;
import org.d3d4j.GUID;
import org.d3d4j.HWND;
import org.d3d4j.d3d9.D3DADAPTER_IDENTIFIER9;
import org.d3d4j.d3d9.D3DCAPS9;
import org.d3d4j.d3d9.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d9.IDirect3D9;
import org.d3d4j.spi.Names;
import org.d3d4j.translator.backend.Backend;
import org.d3d4j.translator.backend.BackendFactory;
import org.d3d4j.translator.caps.DisplayModes;
import org.d3d4j.translator.caps.Hardware;
import org.d3d4j.translator.caps.Profile;
import org.d3d4j.translator.core.Diagnostics;
import org.d3d4j.translator.core.Dialect;
import org.d3d4j.translator.core.Unavailable;
import org.d3d4j.translator.format.Format;
import org.d3d4j.translator.format.Formats;
import org.d3d4j.translator.state.DriverCodes;
import org.jspecify.annotations.Nullable;

/** The entry object. A check that answers "not available" has not failed, so it neither logs nor throws. */
public class Direct3D9 extends Root implements IDirect3D9 {
    private static final int VERTEX_PROCESSING = D3DCREATE_SOFTWARE_VERTEXPROCESSING
            | D3DCREATE_HARDWARE_VERTEXPROCESSING
            | D3DCREATE_MIXED_VERTEXPROCESSING;

    private final BackendFactory backends;
    private final D3DOptions options;
    private final Dialect dialect;
    private final Profile profile;
    private volatile @Nullable Hardware hardware;
    private volatile @Nullable D3DDISPLAYMODE fullScreenMode;

    public Direct3D9(BackendFactory backends, D3DOptions options, Dialect dialect) {
        super(new Diagnostics(options.strict()));
        this.backends = backends;
        this.options = options;
        this.dialect = dialect;
        this.profile = Profile.load(options.profile());
    }

    public final Diagnostics diagnostics() {
        return diagnostics;
    }

    /** Before the first device exists, this asks the driver, which may cost a context. */
    public final Hardware hardware() {
        Hardware known = hardware;
        if (known == null) {
            known = new Hardware(profile, backends.info());
            hardware = known;
        }
        return known;
    }

    @Override
    public final int RegisterSoftwareDevice(@Nullable Object pInitializeFunction) {
        checkAlive();
        return Unavailable.SOFTWARE_DEVICE.fail(diagnostics, "RegisterSoftwareDevice");
    }

    @Override
    public final int GetAdapterCount() {
        checkAlive();
        return 1;
    }

    @Override
    public final D3DADAPTER_IDENTIFIER9 GetAdapterIdentifier(int Adapter, int Flags) {
        checkAdapter("GetAdapterIdentifier", Adapter);
        D3DADAPTER_IDENTIFIER9 identifier = new D3DADAPTER_IDENTIFIER9();
        identifier.Driver = "d3d4j";
        identifier.Description = profile.description();
        identifier.DeviceName = "\\\\.\\DISPLAY1";
        identifier.DriverVersion = 1L << 48;
        identifier.VendorId = profile.vendorId();
        identifier.DeviceId = profile.deviceId();
        // Programs detect the hardware again when this changes, so it differs between profiles.
        identifier.DeviceIdentifier =
                new GUID(0xd3d40000_00004000L, 1L << 63 | (profile.name().hashCode() & ~0L >>> 32));
        return identifier;
    }

    @Override
    public final int GetAdapterModeCount(int Adapter, int Format) {
        checkAlive();
        return Adapter == 0 ? DisplayModes.count(Format) : 0;
    }

    @Override
    public final D3DDISPLAYMODE EnumAdapterModes(int Adapter, int Format, int Mode) {
        checkAdapter("EnumAdapterModes", Adapter);
        if (Mode < 0 || Mode >= DisplayModes.count(Format)) {
            throw diagnostics.error(
                    D3DERR_INVALIDCALL,
                    "EnumAdapterModes: " + Names.format(Format) + " has " + DisplayModes.count(Format) + " modes");
        }
        return DisplayModes.get(Format, Mode);
    }

    @Override
    public final D3DDISPLAYMODE GetAdapterDisplayMode(int Adapter) {
        checkAdapter("GetAdapterDisplayMode", Adapter);
        D3DDISPLAYMODE mode = fullScreenMode;
        return mode == null ? DisplayModes.desktop() : new D3DDISPLAYMODE().set(mode);
    }

    @Override
    public final int CheckDeviceType(
            int Adapter, int DevType, int AdapterFormat, int BackBufferFormat, boolean bWindowed) {
        int device = checkDevice("CheckDeviceType", Adapter, DevType);
        int format = bWindowed && BackBufferFormat == D3DFMT_UNKNOWN ? AdapterFormat : BackBufferFormat;
        return device != D3D_OK ? device : answer(hardware().presents(format, AdapterFormat, bWindowed));
    }

    @Override
    public final int CheckDeviceFormat(
            int Adapter, int DeviceType, int AdapterFormat, int Usage, int RType, int CheckFormat) {
        if (AdapterFormat == D3DFMT_UNKNOWN) {
            return diagnostics.fail(D3DERR_INVALIDCALL, "CheckDeviceFormat: the adapter format is D3DFMT_UNKNOWN");
        }
        int device = checkDevice("CheckDeviceFormat", Adapter, DeviceType);
        if (device != D3D_OK) {
            return device;
        }
        if (!DisplayModes.isDisplayFormat(AdapterFormat)) {
            return D3DERR_NOTAVAILABLE;
        }
        if (RType < D3DRTYPE_SURFACE || RType > D3DRTYPE_CUBETEXTURE) {
            return diagnostics.fail(D3DERR_INVALIDCALL, "CheckDeviceFormat: only surfaces and textures have formats");
        }
        if (CheckFormat == DriverCodes.ATOC) {
            return answer(dialect != Dialect.D3D8
                    && RType == D3DRTYPE_SURFACE
                    && Usage == 0
                    && hardware().hasAlphaToCoverage());
        }
        if (CheckFormat == DriverCodes.RESZ) {
            // Not a format: it announces the resolving of depth buffers into INTZ textures.
            return answer(RType == D3DRTYPE_SURFACE
                    && Usage == D3DUSAGE_RENDERTARGET
                    && hardware().supports(D3DUSAGE_DEPTHSTENCIL, D3DRTYPE_TEXTURE, Formats.INTZ));
        }
        boolean autogen = (Usage & D3DUSAGE_AUTOGENMIPMAP) != 0;
        if (!hardware().supports(Usage, RType, CheckFormat)
                || (autogen && RType != D3DRTYPE_TEXTURE && RType != D3DRTYPE_CUBETEXTURE)) {
            return D3DERR_NOTAVAILABLE;
        }
        // As on Windows, mips are promised only for a format that can be drawn to.
        boolean promised =
                hardware().generatesMips(CheckFormat) && hardware().supports(D3DUSAGE_RENDERTARGET, RType, CheckFormat);
        return autogen && !promised ? D3DOK_NOAUTOGEN : D3D_OK;
    }

    @Override
    public final int CheckDeviceMultiSampleType(
            int Adapter,
            int DeviceType,
            int SurfaceFormat,
            boolean Windowed,
            int MultiSampleType,
            int @Nullable [] pQualityLevels) {
        int device = checkDevice("CheckDeviceMultiSampleType", Adapter, DeviceType);
        if (device != D3D_OK) {
            return device;
        }
        if (SurfaceFormat == D3DFMT_UNKNOWN || MultiSampleType < 0 || MultiSampleType > D3DMULTISAMPLE_16_SAMPLES) {
            return diagnostics.fail(
                    D3DERR_INVALIDCALL, "CheckDeviceMultiSampleType: it needs a format and a D3DMULTISAMPLE_TYPE");
        }
        int levels = hardware().qualityLevels(SurfaceFormat, MultiSampleType);
        if (pQualityLevels != null && pQualityLevels.length > 0) {
            // Windows writes 1 even when the answer is no.
            pQualityLevels[0] = Math.max(1, levels);
        }
        return answer(levels > 0);
    }

    @Override
    public final int CheckDepthStencilMatch(
            int Adapter, int DeviceType, int AdapterFormat, int RenderTargetFormat, int DepthStencilFormat) {
        int device = checkDevice("CheckDepthStencilMatch", Adapter, DeviceType);
        return device != D3D_OK ? device : answer(hardware().matches(RenderTargetFormat, DepthStencilFormat));
    }

    @Override
    public final int CheckDeviceFormatConversion(int Adapter, int DeviceType, int SourceFormat, int TargetFormat) {
        int device = checkDevice("CheckDeviceFormatConversion", Adapter, DeviceType);
        return device != D3D_OK
                ? device
                : answer(SourceFormat == TargetFormat || hardware().converts(SourceFormat, TargetFormat));
    }

    @Override
    public final D3DCAPS9 GetDeviceCaps(int Adapter, int DeviceType) {
        requireDevice("GetDeviceCaps", Adapter, DeviceType);
        D3DCAPS9 caps = new D3DCAPS9().set(hardware().caps());
        caps.DeviceType = DeviceType;
        return caps;
    }

    @Override
    public final long GetAdapterMonitor(int Adapter) {
        checkAlive();
        return Adapter == 0 ? 1 : 0;
    }

    @Override
    public final Device9 CreateDevice(
            int Adapter,
            int DeviceType,
            @Nullable HWND hFocusWindow,
            int BehaviorFlags,
            D3DPRESENT_PARAMETERS pPresentationParameters) {
        requireDevice("CreateDevice", Adapter, DeviceType);
        checkBehavior(BehaviorFlags);
        D3DDEVICE_CREATION_PARAMETERS creation = new D3DDEVICE_CREATION_PARAMETERS();
        creation.DeviceType = DeviceType;
        creation.hFocusWindow = hFocusWindow;
        creation.BehaviorFlags = BehaviorFlags;
        HWND window = pPresentationParameters.hDeviceWindow;
        Backend backend = backends.open(window != null ? window : hFocusWindow, options.merging());
        boolean created = false;
        try {
            Hardware opened = new Hardware(profile, backend.info());
            hardware = opened;
            Device9.Origin origin = new Device9.Origin(this, backend, opened, dialect, creation);
            Device9 device = dialect == Dialect.D3D9EX ? new Device9Ex(origin) : new Device9(origin);
            device.start(pPresentationParameters);
            AddRef();
            created = true;
            return device;
        } finally {
            if (!created) {
                backend.close();
            }
        }
    }

    /** Null when a device leaves the full screen. */
    final void setFullScreenMode(@Nullable D3DDISPLAYMODE mode) {
        fullScreenMode = mode;
    }

    final void checkAdapter(String method, int adapter) {
        checkAlive();
        if (adapter != 0) {
            throw diagnostics.error(D3DERR_INVALIDCALL, method + ": the only adapter is D3DADAPTER_DEFAULT");
        }
    }

    @Override
    final void destroy() {}

    private void checkBehavior(int flags) {
        if (Integer.bitCount(flags & VERTEX_PROCESSING) != 1) {
            throw diagnostics.error(
                    D3DERR_INVALIDCALL,
                    "CreateDevice: the flags need exactly one of D3DCREATE_HARDWARE_VERTEXPROCESSING,"
                            + " D3DCREATE_SOFTWARE_VERTEXPROCESSING and D3DCREATE_MIXED_VERTEXPROCESSING");
        }
        if ((flags & D3DCREATE_PUREDEVICE) != 0 && (flags & D3DCREATE_HARDWARE_VERTEXPROCESSING) == 0) {
            throw diagnostics.error(
                    D3DERR_INVALIDCALL, "CreateDevice: D3DCREATE_PUREDEVICE needs hardware vertex processing");
        }
    }

    private int checkDevice(String method, int adapter, int type) {
        try {
            requireDevice(method, adapter, type);
            return D3D_OK;
        } catch (D3DException e) {
            return diagnostics.fail(e);
        }
    }

    private void requireDevice(String method, int adapter, int type) {
        checkAdapter(method, adapter);
        if (type == D3DDEVTYPE_SW) {
            throw Unavailable.SOFTWARE_DEVICE.error(diagnostics, method);
        }
        if (type < D3DDEVTYPE_HAL || type > D3DDEVTYPE_NULLREF) {
            throw diagnostics.error(D3DERR_INVALIDCALL, method + ": " + type + " is no D3DDEVTYPE");
        }
    }

    private static int answer(boolean available) {
        return available ? D3D_OK : D3DERR_NOTAVAILABLE;
    }
}
