/* COM's interface macros, for d3d8.h and d3d9.h on systems other than Windows. */
#ifndef D3D4J_OBJBASE_H
#define D3D4J_OBJBASE_H

#include <windows.h>

#define DEFINE_GUID(name, l, w1, w2, b1, b2, b3, b4, b5, b6, b7, b8) \
    static const GUID name __attribute__((unused)) = {l, w1, w2, {b1, b2, b3, b4, b5, b6, b7, b8}}

#define STDMETHODCALLTYPE
#define STDMETHOD(method) STDMETHOD_(HRESULT, method)

#ifdef __cplusplus
typedef const GUID &REFGUID, &REFIID;
#define DECLARE_INTERFACE(name) struct name
#define DECLARE_INTERFACE_(name, base) struct name : public base
#define STDMETHOD_(type, method) virtual type method
#define PURE = 0
#define THIS_
#define THIS
#else
typedef const GUID *REFGUID, *REFIID;
#define DECLARE_INTERFACE(name) \
    typedef struct name { const struct name##Vtbl *lpVtbl; } name; \
    typedef struct name##Vtbl name##Vtbl; \
    struct name##Vtbl
#define DECLARE_INTERFACE_(name, base) DECLARE_INTERFACE(name)
#define STDMETHOD_(type, method) type (*method)
#define PURE
#define THIS_ INTERFACE *This,
#define THIS INTERFACE *This
#endif

#define DECLARE_INTERFACE_IID_(name, base, iid) DECLARE_INTERFACE_(name, base)

DEFINE_GUID(IID_IUnknown, 0, 0, 0, 0xc0, 0, 0, 0, 0, 0, 0, 0x46);

#define INTERFACE IUnknown
DECLARE_INTERFACE(IUnknown)
{
    STDMETHOD(QueryInterface)(THIS_ REFIID riid, void **ppvObject) PURE;
    STDMETHOD_(ULONG, AddRef)(THIS) PURE;
    STDMETHOD_(ULONG, Release)(THIS) PURE;
};
#undef INTERFACE

#endif
