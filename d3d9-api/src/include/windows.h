/*
 * As much of the Windows headers as d3d8.h and d3d9.h need, for C and C++ on other systems.
 * Put this folder on the include path ahead of the one that has those headers.
 */
#ifndef D3D4J_WINDOWS_H
#define D3D4J_WINDOWS_H

#include <stddef.h>
#include <stdint.h>

typedef char CHAR;
typedef uint8_t BYTE;
typedef uint16_t WORD, USHORT, WCHAR;
typedef int32_t INT, LONG, BOOL, WINBOOL, HRESULT;
typedef uint32_t UINT, UINT32, ULONG, DWORD;
typedef int64_t LONGLONG;
typedef uint64_t UINT64, ULONGLONG;
typedef float FLOAT;
typedef const WCHAR *LPCWSTR;
typedef void *HANDLE;

#define DECLARE_HANDLE(name) typedef struct name##__ *name
#define HMONITOR_DECLARED
DECLARE_HANDLE(HWND);
DECLARE_HANDLE(HDC);
DECLARE_HANDLE(HMONITOR);

typedef struct { LONG left, top, right, bottom; } RECT;
typedef struct { LONG x, y; } POINT;
typedef struct { BYTE peRed, peGreen, peBlue, peFlags; } PALETTEENTRY;
typedef struct { DWORD LowPart; LONG HighPart; } LUID;
typedef struct { DWORD Data1; WORD Data2, Data3; BYTE Data4[8]; } GUID, IID;
typedef union { struct { DWORD LowPart; LONG HighPart; } u; LONGLONG QuadPart; } LARGE_INTEGER;
typedef struct _RGNDATA RGNDATA;

#define WINAPI
#define CONST const
#define __MSABI_LONG(value) value
#define DUMMYUNIONNAME
#define DUMMYSTRUCTNAME

#define TRUE 1
#define FALSE 0

#define MAKE_HRESULT(severity, facility, code) ((HRESULT) ((DWORD) (severity) << 31 | (facility) << 16 | (code)))
#define SUCCEEDED(hr) ((HRESULT) (hr) >= 0)
#define FAILED(hr) ((HRESULT) (hr) < 0)

#define S_OK ((HRESULT) 0)
#define S_FALSE ((HRESULT) 1)
#define E_NOTIMPL ((HRESULT) 0x80004001)
#define E_NOINTERFACE ((HRESULT) 0x80004002)
#define E_POINTER ((HRESULT) 0x80004003)
#define E_FAIL ((HRESULT) 0x80004005)
#define E_OUTOFMEMORY ((HRESULT) 0x8007000E)
#define E_INVALIDARG ((HRESULT) 0x80070057)

#endif
