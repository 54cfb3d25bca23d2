// Debian has no iconv for Windows. FreeXL only converts whole texts to UTF-8, which Windows can do.
#pragma once

#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <windows.h>

/// The number of the code page to convert from.
typedef intptr_t iconv_t;

enum { utf16_code_page = 1200 };

static iconv_t iconv_open(const char* to, const char* from) {
    if (strcmp(to, "UTF-8") != 0) {
        return -1;
    }
    if (strcmp(from, "UTF-16LE") == 0) {
        return utf16_code_page;
    }
    const int page = strcmp(from, "ASCII") == 0 ? 20127 : strcmp(from, "MacRoman") == 0 ? 10000 : atoi(from + 2);
    return IsValidCodePage(page) ? page : -1;
}

static int iconv_close(iconv_t page) {
    return 0;
}

static size_t iconv(iconv_t page, char** in, size_t* in_left, char** out, size_t* out_left) {
    if (*in_left == 0) {
        return 0;
    }
    wchar_t* wide = calloc(*in_left, sizeof(wchar_t));
    if (wide == NULL) {
        return (size_t)-1;
    }
    int length = (int)(*in_left / 2);
    if (page == utf16_code_page) {
        memcpy(wide, *in, *in_left);
    } else {
        length = MultiByteToWideChar((UINT)page, MB_ERR_INVALID_CHARS, *in, (int)*in_left, wide, (int)*in_left);
    }
    const int bytes =
        WideCharToMultiByte(CP_UTF8, WC_ERR_INVALID_CHARS, wide, length, *out, (int)*out_left, NULL, NULL);
    free(wide);
    if (bytes == 0 || (size_t)bytes > *out_left) {
        return (size_t)-1;
    }
    *in += *in_left;
    *in_left = 0;
    *out += bytes;
    *out_left -= bytes;
    return 0;
}
