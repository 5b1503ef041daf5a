// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_PRIVATE_ACCESS_H
#define PATHLOSS_PRIVATE_ACCESS_H

namespace ns3::pathloss::detail
{

/**
 * \ingroup pathloss
 * Reaches a member that ns-3 keeps private, so that users need not patch ns-3.
 *
 * Standard C++ does not check access in an explicit instantiation ([temp.spec]). Declare
 * `Pointer Reach(Pointer)` in this namespace, and instantiate this class to define it. The compiler
 * still checks the member's name and type: if ns-3 changes either, the build fails.
 *
 * \tparam Pointer the type of a pointer to the member
 * \tparam MEMBER that pointer
 */
template <typename Pointer, Pointer MEMBER>
struct PrivateAccess
{
    /**
     * The argument only selects the overload.
     * \return the pointer to the member
     */
    friend Pointer Reach(Pointer)
    {
        return MEMBER;
    }
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_PRIVATE_ACCESS_H
