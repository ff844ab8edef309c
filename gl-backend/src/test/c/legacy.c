/* The part of a program that is not ported yet. Each function returns 0, or the line of the check that failed. */
#include <d3d9.h>
#include <string.h>

#define CHECK(condition) do { if (!(condition)) return __LINE__; } while (0)
#define OK(call) CHECK((call) == D3D_OK)

static const GUID KEY = {0x01020304, 0x0506, 0x0708, {9, 10, 11, 12, 13, 14, 15, 16}};

/* A texture of 2x1 texels. */
static int create_texture(IDirect3DDevice9 *device, D3DCOLOR left, D3DCOLOR right, IDirect3DTexture9 **texture)
{
    D3DLOCKED_RECT lock;
    OK(IDirect3DDevice9_CreateTexture(device, 2, 1, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED, texture, NULL));
    OK(IDirect3DTexture9_LockRect(*texture, 0, &lock, NULL, 0));
    ((D3DCOLOR *) lock.pBits)[0] = left;
    ((D3DCOLOR *) lock.pBits)[1] = right;
    OK(IDirect3DTexture9_UnlockRect(*texture, 0));
    return 0;
}

/* Stage 0 is the caller's. Stage 1 multiplies by a light map that is white on the left and grey on the right. */
int draw_lit_quad(IDirect3DDevice9 *device)
{
    static const float quad[] = {-1, 1, 0, 0, 0, 1, 1, 0, 1, 0, -1, -1, 0, 0, 1, 1, -1, 0, 1, 1};
    IDirect3DTexture9 *light_map;
    IDirect3DVertexBuffer9 *vertices;
    void *memory;

    CHECK(create_texture(device, 0xffffffff, 0xff808080, &light_map) == 0);
    OK(IDirect3DDevice9_CreateVertexBuffer(device, sizeof quad, 0, 0, D3DPOOL_MANAGED, &vertices, NULL));
    OK(IDirect3DVertexBuffer9_Lock(vertices, 0, 0, &memory, 0));
    memcpy(memory, quad, sizeof quad);
    OK(IDirect3DVertexBuffer9_Unlock(vertices));

    OK(IDirect3DDevice9_SetTexture(device, 1, (IDirect3DBaseTexture9 *) light_map));
    OK(IDirect3DDevice9_SetTextureStageState(device, 1, D3DTSS_COLOROP, D3DTOP_MODULATE));
    OK(IDirect3DDevice9_SetTextureStageState(device, 1, D3DTSS_TEXCOORDINDEX, 0));
    OK(IDirect3DDevice9_SetFVF(device, D3DFVF_XYZ | D3DFVF_TEX1));
    OK(IDirect3DDevice9_SetStreamSource(device, 0, vertices, 0, 20));
    CHECK(IDirect3DTexture9_Release(light_map) == 0);
    CHECK(IDirect3DVertexBuffer9_Release(vertices) == 0);

    OK(IDirect3DDevice9_BeginScene(device));
    OK(IDirect3DDevice9_DrawPrimitive(device, D3DPT_TRIANGLESTRIP, 0, 2));
    OK(IDirect3DDevice9_EndScene(device));
    return 0;
}

/* Blue, with a green lower half from a shader whose comment and constant both hold the bits of the end token. */
int draw_with_shader(IDirect3DDevice9 *device)
{
    static const DWORD code[] = {
        D3DPS_VERSION(1, 1), D3DSHADER_COMMENT(1), D3DPS_END(),
        D3DSIO_DEF, 0xa00f0000, D3DPS_END(), 0x3f800000, 0, 0x3f800000,
        D3DSIO_MOV, 0x800f0000, 0xa0e40000, D3DPS_END()};
    static const D3DVERTEXELEMENT9 elements[] = {{0, 0, D3DDECLTYPE_FLOAT3, 0, D3DDECLUSAGE_POSITION, 0}, D3DDECL_END()};
    static const float corners[] = {9, 9, 9, -1, 0, 0, 1, 0, 0, -1, -1, 0, 1, -1, 0};
    static const WORD indices[] = {1, 2, 3, 4};
    const D3DRECT halves[] = {{0, 0, 32, 64}, {32, 0, 64, 64}};
    IDirect3DPixelShader9 *shader;
    IDirect3DVertexDeclaration9 *declaration;
    D3DVERTEXELEMENT9 elements_back[2];
    DWORD code_back[sizeof code / 4];
    UINT size = 4;

    OK(IDirect3DDevice9_CreatePixelShader(device, code, &shader));
    CHECK(IDirect3DPixelShader9_GetFunction(shader, code_back, &size) == D3DERR_INVALIDCALL);
    OK(IDirect3DPixelShader9_GetFunction(shader, NULL, &size));
    CHECK(size == sizeof code);
    OK(IDirect3DPixelShader9_GetFunction(shader, code_back, &size));
    CHECK(memcmp(code, code_back, size) == 0);
    OK(IDirect3DDevice9_CreateVertexDeclaration(device, elements, &declaration));
    size = 0;
    OK(IDirect3DVertexDeclaration9_GetDeclaration(declaration, elements_back, &size));
    CHECK(size == 2 && memcmp(elements, elements_back, sizeof elements) == 0);

    OK(IDirect3DDevice9_Clear(device, 2, halves, D3DCLEAR_TARGET, 0xff0000ff, 1, 0));
    OK(IDirect3DDevice9_SetPixelShader(device, shader));
    OK(IDirect3DDevice9_SetVertexDeclaration(device, declaration));
    OK(IDirect3DDevice9_DrawIndexedPrimitiveUP(
        device, D3DPT_TRIANGLESTRIP, 1, 4, 2, indices, D3DFMT_INDEX16, corners, 12));
    IDirect3DPixelShader9_Release(shader);
    IDirect3DVertexDeclaration9_Release(declaration);
    return 0;
}

int round_trip_state(IDirect3DDevice9 *device)
{
    D3DLIGHT9 light = {D3DLIGHT_POINT, {.1f, .2f, .3f, .4f}, .Position = {5, 6, 7}, .Range = 8, .Attenuation0 = 1};
    D3DLIGHT9 light_back;
    D3DMATRIX matrix = {{{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16}}}, matrix_back;
    D3DGAMMARAMP ramp, ramp_back;
    PALETTEENTRY palette[256], palette_back[256];
    const BOOL flags[] = {TRUE, FALSE, TRUE};
    BOOL flags_back[4] = {7, 7, 7, 7};
    float floats_back[16];
    IDirect3DVertexBuffer9 *stream = (void *) 1;
    IDirect3D9 *d3d;
    D3DADAPTER_IDENTIFIER9 identifier;
    D3DCAPS9 caps;
    DWORD levels = 0;
    UINT stride = 1;

    for (int i = 0; i < 256; i++) {
        ramp.red[i] = ramp.green[i] = ramp.blue[i] = 65535 - i;
        palette[i] = (PALETTEENTRY) {i, 255 - i, 7, 255};
    }
    OK(IDirect3DDevice9_SetLight(device, 3, &light));
    OK(IDirect3DDevice9_GetLight(device, 3, &light_back));
    CHECK(memcmp(&light, &light_back, sizeof light) == 0);
    OK(IDirect3DDevice9_SetTransform(device, D3DTS_VIEW, &matrix));
    OK(IDirect3DDevice9_GetTransform(device, D3DTS_VIEW, &matrix_back));
    CHECK(memcmp(&matrix, &matrix_back, sizeof matrix) == 0);
    IDirect3DDevice9_SetGammaRamp(device, 0, 0, &ramp);
    IDirect3DDevice9_GetGammaRamp(device, 0, &ramp_back);
    CHECK(memcmp(&ramp, &ramp_back, sizeof ramp) == 0);
    OK(IDirect3DDevice9_SetPaletteEntries(device, 0, palette));
    OK(IDirect3DDevice9_GetPaletteEntries(device, 0, palette_back));
    CHECK(memcmp(palette, palette_back, sizeof palette) == 0);
    OK(IDirect3DDevice9_SetVertexShaderConstantB(device, 1, flags, 3));
    OK(IDirect3DDevice9_GetVertexShaderConstantB(device, 1, flags_back, 3));
    CHECK(memcmp(flags, flags_back, sizeof flags) == 0 && flags_back[3] == 7);
    OK(IDirect3DDevice9_SetVertexShaderConstantF(device, 2, &matrix._11, 4));
    OK(IDirect3DDevice9_GetVertexShaderConstantF(device, 2, floats_back, 4));
    CHECK(memcmp(&matrix, floats_back, sizeof matrix) == 0);
    OK(IDirect3DDevice9_GetStreamSource(device, 0, &stream, NULL, &stride));
    CHECK(stream == NULL && stride == 0);
    CHECK(IDirect3DDevice9_GetNPatchMode(device) == 0 && !IDirect3DDevice9_GetSoftwareVertexProcessing(device));

    OK(IDirect3DDevice9_GetDeviceCaps(device, &caps));
    CHECK(caps.MaxTextureBlendStages == 8 && caps.PS20Caps.NumTemps >= 12);
    OK(IDirect3DDevice9_GetDirect3D(device, &d3d));
    memset(&identifier, 'x', sizeof identifier);
    OK(IDirect3D9_GetAdapterIdentifier(d3d, 0, 0, &identifier));
    CHECK(identifier.Description[0] != 0 && identifier.Description[511] == 0);
    OK(IDirect3D9_CheckDeviceMultiSampleType(d3d, 0, D3DDEVTYPE_HAL, D3DFMT_A8R8G8B8, TRUE, 0, &levels));
    CHECK(levels == 1);
    IDirect3D9_Release(d3d);
    return 0;
}

int walk_objects(IDirect3DDevice9 *device)
{
    IDirect3DVolumeTexture9 *texture, *container;
    IDirect3DVolume9 *volume;
    IDirect3DDevice9 *owner;
    IDirect3DQuery9 *query;
    IDirect3DSurface9 *back_buffer;
    IUnknown *unknown;
    D3DSURFACE_DESC desc;
    D3DLOCKED_BOX whole, part;
    const D3DBOX box = {1, 2, 2, 3, 3, 4};
    BOOL done = FALSE;

    OK(IDirect3DDevice9_CreateVolumeTexture(device, 4, 4, 4, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED, &texture, NULL));
    OK(IDirect3DVolumeTexture9_GetVolumeLevel(texture, 0, &volume));
    OK(IDirect3DVolume9_GetContainer(volume, &IID_IDirect3DVolumeTexture9, (void **) &container));
    OK(IDirect3DVolume9_GetDevice(volume, &owner));
    CHECK(container == texture && owner == device);
    IDirect3DDevice9_Release(owner);
    OK(IDirect3DVolumeTexture9_QueryInterface(texture, &IID_IUnknown, (void **) &unknown));
    CHECK(unknown == (IUnknown *) texture && unknown->lpVtbl->Release(unknown) == 3);
    CHECK(IDirect3DVolume9_QueryInterface(volume, &IID_IDirect3DSurface9, (void **) &unknown) == E_NOINTERFACE);
    CHECK(unknown == NULL && IDirect3DVolume9_QueryInterface(volume, &KEY, (void **) &unknown) == E_NOINTERFACE);

    OK(IDirect3DVolume9_LockBox(volume, &whole, NULL, 0));
    OK(IDirect3DVolume9_UnlockBox(volume));
    OK(IDirect3DVolumeTexture9_LockBox(texture, 0, &part, &box, 0));
    CHECK((char *) part.pBits == (char *) whole.pBits + 3 * whole.SlicePitch + 2 * whole.RowPitch + 4);
    OK(IDirect3DVolumeTexture9_UnlockBox(texture, 0));
    IDirect3DVolume9_Release(volume);
    IDirect3DVolumeTexture9_Release(container);
    CHECK(IDirect3DVolumeTexture9_Release(texture) == 0);

    OK(IDirect3DDevice9_GetBackBuffer(device, 0, 0, D3DBACKBUFFER_TYPE_MONO, &back_buffer));
    CHECK(IDirect3DSurface9_Release(back_buffer) == 0);
    OK(IDirect3DSurface9_GetDesc(back_buffer, &desc));
    CHECK(desc.Width == 64);

    OK(IDirect3DDevice9_CreateQuery(device, D3DQUERYTYPE_EVENT, NULL));
    OK(IDirect3DDevice9_CreateQuery(device, D3DQUERYTYPE_EVENT, &query));
    OK(IDirect3DQuery9_Issue(query, D3DISSUE_END));
    while (IDirect3DQuery9_GetData(query, &done, sizeof done, D3DGETDATA_FLUSH) == S_FALSE)
        ;
    CHECK(done && IDirect3DQuery9_Release(query) == 0);
    return 0;
}

static ULONG own_count = 1;
static ULONG own_add_ref(IUnknown *self) { return ++own_count; }
static ULONG own_release(IUnknown *self) { return --own_count; }

int keep_private_data(IDirect3DDevice9 *device)
{
    static const IUnknownVtbl vtable = {NULL, own_add_ref, own_release};
    IUnknown own = {&vtable}, *back;
    IDirect3DTexture9 *texture;
    char text[8];
    DWORD size = 2;

    CHECK(create_texture(device, 0, 0, &texture) == 0);
    OK(IDirect3DTexture9_SetPrivateData(texture, &KEY, "label", 6, 0));
    CHECK(IDirect3DTexture9_GetPrivateData(texture, &KEY, text, &size) == D3DERR_MOREDATA && size == 6);
    OK(IDirect3DTexture9_GetPrivateData(texture, &KEY, text, &size));
    CHECK(strcmp(text, "label") == 0);
    OK(IDirect3DTexture9_SetPrivateData(texture, &KEY, &own, sizeof &own, D3DSPD_IUNKNOWN));
    size = sizeof back;
    OK(IDirect3DTexture9_GetPrivateData(texture, &KEY, &back, &size));
    CHECK(back == &own && own_count == 3);
    IDirect3DTexture9_Release(texture);
    CHECK(own_count == 2);
    return 0;
}

int make_mistakes(IDirect3DDevice9 *device)
{
    IDirect3DTexture9 *texture = (void *) 1;
    D3DSURFACE_DESC desc;
    float four[4] = {0};

    CHECK(IDirect3DDevice9_CreateTexture(device, 0, 0, 1, 0, D3DFMT_A8, 0, &texture, NULL) == D3DERR_INVALIDCALL);
    CHECK(texture == NULL);
    CHECK(IDirect3DDevice9_CreateTexture(device, 1, 1, 1, 0, D3DFMT_A8, 0, NULL, NULL) == D3DERR_INVALIDCALL);
    CHECK(IDirect3DDevice9_SetTransform(device, D3DTS_VIEW, NULL) == D3DERR_INVALIDCALL);
    CHECK(IDirect3DDevice9_SetVertexShaderConstantF(device, 0, four, -1) == D3DERR_INVALIDCALL);
    CHECK(IDirect3DDevice9_SetTexture(device, 0, (void *) device) == D3DERR_INVALIDCALL);
    CHECK(IDirect3DDevice9_SetTexture(device, 0, (void *) four) == D3DERR_INVALIDCALL);
    CHECK(IDirect3DDevice9_QueryInterface(device, &IID_IUnknown, NULL) == E_POINTER);
    IDirect3DDevice9_SetGammaRamp(device, 0, 0, NULL);

    CHECK(create_texture(device, 0, 0, &texture) == 0);
    CHECK(IDirect3DTexture9_Release(texture) == 0);
    CHECK(IDirect3DTexture9_GetLevelDesc(texture, 0, &desc) == D3DERR_INVALIDCALL);
    CHECK(IDirect3DTexture9_Release(texture) == 0);
    return 0;
}

int reset_to_window(IDirect3DDevice9 *device, HWND window)
{
    D3DPRESENT_PARAMETERS parameters = {.SwapEffect = D3DSWAPEFFECT_DISCARD, .hDeviceWindow = window, .Windowed = TRUE};
    OK(IDirect3DDevice9_Reset(device, &parameters));
    CHECK(parameters.BackBufferWidth == 40 && parameters.BackBufferCount == 1 && parameters.hDeviceWindow == window);
    return 0;
}

IDirect3DTexture9 *new_texture(IDirect3DDevice9 *device)
{
    IDirect3DTexture9 *texture;
    return create_texture(device, 0xff102030, 0, &texture) == 0 ? texture : NULL;
}

int release(IUnknown *object)
{
    return object->lpVtbl->Release(object);
}
