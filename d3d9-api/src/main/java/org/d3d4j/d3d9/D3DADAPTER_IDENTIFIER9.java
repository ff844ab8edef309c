package org.d3d4j.d3d9;

import org.d3d4j.GUID;
import org.d3d4j.Struct;

/** The name and version of an adapter and its driver. */
public final class D3DADAPTER_IDENTIFIER9 extends Struct {
    public String Driver = "";
    public String Description = "";
    public String DeviceName = "";
    public long DriverVersion;
    public int VendorId;
    public int DeviceId;
    public int SubSysId;
    public int Revision;
    public GUID DeviceIdentifier = new GUID(0, 0);
    public int WHQLLevel;

    /** Starts with every field at zero. */
    public D3DADAPTER_IDENTIFIER9() {}

    /** Copies every field, as assignment does in C, and returns this struct. */
    public D3DADAPTER_IDENTIFIER9 set(D3DADAPTER_IDENTIFIER9 other) {
        Driver = other.Driver;
        Description = other.Description;
        DeviceName = other.DeviceName;
        DriverVersion = other.DriverVersion;
        VendorId = other.VendorId;
        DeviceId = other.DeviceId;
        SubSysId = other.SubSysId;
        Revision = other.Revision;
        DeviceIdentifier = other.DeviceIdentifier;
        WHQLLevel = other.WHQLLevel;
        return this;
    }
}
