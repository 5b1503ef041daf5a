// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-gdal-access.h"

#ifdef PATHLOSS_HAVE_GDAL

#include <algorithm>
#include <array>
#include <cpl_conv.h>
#include <cpl_http.h>
#include <gdal.h>
#include <mutex>

namespace ns3::pathloss::detail
{

namespace
{

/// GDAL's options while we call it.
constexpr std::array<std::pair<const char*, const char*>, 6> GDAL_OPTIONS{{
    // No URL has this name, so the network file systems open none.
    {"CPL_VSIL_CURL_ALLOWED_FILENAME", "none"},
    // Leave no index beside a packed file.
    {"CPL_VSIL_GZIP_WRITE_PROPERTIES", "NO"},
    // Listing a folder once for each of its tiles would take quadratic time.
    {"GDAL_DISABLE_READDIR_ON_OPEN", "TRUE"},
    // Read a window of an uncompressed TIFF, not the whole width of its rows.
    {"GTIFF_DIRECT_IO", "YES"},
    // Among whole numbers, "nan" would be read as 0.
    {"AAIGRID_DATATYPE", "Float64"},
    {"GRASSASCIIGRID_DATATYPE", "Float64"},
}};

/// \return the failure of a request that GDAL wanted to send
CPLHTTPResult*
DeclineRequest(const char*,
               CSLConstList,
               GDALProgressFunc,
               void*,
               CPLHTTPFetchWriteFunc,
               void*,
               void*)
{
    auto* result = static_cast<CPLHTTPResult*>(CPLCalloc(1, sizeof(CPLHTTPResult)));
    result->nStatus = 1;
    result->pszErrBuf = CPLStrdup("only local files are read");
    return result;
}

} // namespace

GdalScope::GdalScope()
{
    static std::once_flag registered;
    std::call_once(registered, &GDALAllRegister);
    for (const auto& [name, value] : GDAL_OPTIONS)
    {
        const char* old = CPLGetThreadLocalConfigOption(name, nullptr);
        m_saved.emplace_back(name, old ? std::optional<std::string>(old) : std::nullopt);
        CPLSetThreadLocalConfigOption(name, value);
    }
    CPLHTTPPushFetchCallback(&DeclineRequest, nullptr);
    CPLPushErrorHandler(&CPLQuietErrorHandler);
    CPLErrorReset();
}

GdalScope::~GdalScope()
{
    CPLPopErrorHandler();
    CPLHTTPPopFetchCallback();
    for (const auto& [name, value] : m_saved)
    {
        CPLSetThreadLocalConfigOption(name, value ? value->c_str() : nullptr);
    }
}

std::string
GdalScope::GetReason()
{
    std::string reason = CPLGetLastErrorMsg();
    std::replace(reason.begin(), reason.end(), '\n', ' ');
    return reason.empty() ? reason : " (" + reason + ")";
}

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_HAVE_GDAL
