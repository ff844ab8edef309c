// C++ reaches the same slots through virtual calls.
#include <d3d9.h>

extern "C" int set_stage_from_cpp(IDirect3DDevice9 *device)
{
    IUnknown *unknown;
    if (FAILED(device->QueryInterface(IID_IUnknown, reinterpret_cast<void **>(&unknown))))
        return __LINE__;
    unknown->Release();
    return device->SetTextureStageState(2, D3DTSS_COLOROP, D3DTOP_ADDSIGNED) == D3D_OK ? 0 : __LINE__;
}
