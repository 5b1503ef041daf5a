// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_ERROR_H
#define PATHLOSS_ERROR_H

#include <sstream>
#include <stdexcept>
#include <string>

/**
 * \defgroup pathloss Path loss and shadowing
 *
 * Empirical and terrain path-loss models, correlated shadowing, and helpers that attach them to
 * LTE, Wi-Fi, WiMAX and any other channel.
 */

namespace ns3::pathloss
{

/**
 * \ingroup pathloss
 * The one exception that this module throws. Its message names the cause, the place and the fix.
 */
class Error : public std::runtime_error
{
  public:
    /**
     * Not inherited, since Python's bindings print compiler errors for an inherited constructor.
     * \param message the cause, the place and the fix
     */
    explicit Error(const std::string& message)
        : std::runtime_error(message)
    {
    }
};

namespace detail
{

/**
 * \param parts anything that a stream prints
 * \return the parts as one string
 */
template <typename... Parts>
std::string
Concat(const Parts&... parts)
{
    std::ostringstream text;
    (text << ... << parts);
    return text.str();
}

/**
 * Throw an Error.
 * \param parts the message, as Concat() takes it
 */
template <typename... Parts>
[[noreturn, gnu::cold, gnu::noinline]] void
Refuse(const Parts&... parts)
{
    throw Error(Concat(parts...));
}

/**
 * Print one line on standard error, in every build profile and from any thread.
 * \param message what the user should know
 */
void Warn(const std::string& message);

} // namespace detail
} // namespace ns3::pathloss

namespace ns3
{
/// A second name for ns3::pathloss, which Python's bindings hide under the name of the module.
namespace path_loss = pathloss;
} // namespace ns3

#endif // PATHLOSS_ERROR_H
