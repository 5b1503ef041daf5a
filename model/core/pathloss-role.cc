// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-role.h"

#include "ns3/mobility-model.h"
#include "ns3/node.h"
#include "ns3/pathloss-error.h"
#include "ns3/pathloss-run.h"

#include <array>
#include <atomic>

namespace ns3::pathloss
{
namespace detail
{
namespace
{

constexpr unsigned CACHE_BITS = 18; //!< The bits of a place in the cache
constexpr uint64_t ROLE_BITS = 3;   //!< The bits of an aligned address that are free for a role
constexpr uint64_t BARE = 4;        //!< In place of a role: it had neither a mark nor a node

/// The roles of mobility models that are known to be no copies. Every loss call needs two, and
/// GetObject() costs more than a whole formula. An entry may be overwritten by another's.
std::array<std::atomic<uint64_t>, 1 << CACHE_BITS> g_roleCache;

/**
 * \param mobility a mobility model
 * \return its place in the cache. Models that were made in turn lie side by side there too
 */
inline std::atomic<uint64_t>&
GetCacheEntry(const MobilityModel* mobility)
{
    constexpr uintptr_t LEAST_SIZE = 64; // Of a mobility model, in bytes
    return g_roleCache[reinterpret_cast<uintptr_t>(mobility) / LEAST_SIZE % g_roleCache.size()];
}

/**
 * \param mobility a mobility model
 * \return its entry, less the role. Nodes go with their simulation, and so do their entries
 */
inline uint64_t
GetCacheTag(const MobilityModel* mobility)
{
    return reinterpret_cast<uintptr_t>(mobility) ^ (GetRunNumber() << 48);
}

/// Holds the role of the object that it is aggregated to, and keeps the cache true to it.
class RoleMark : public Object
{
  public:
    ~RoleMark() override
    {
        GetCacheEntry(m_mobility) = 0;
    }

    /** \param newRole the role from now on */
    void Set(Role newRole)
    {
        static std::atomic<uint64_t> marksSet{0};
        role = newRole;
        serial = ++marksSet;
        NotifyNewAggregate();
    }

    Role role{Role::UNMARKED}; //!< The role
    uint64_t serial{0};        //!< Greater for a role that was set later

  private:
    void NotifyNewAggregate() override
    {
        m_mobility = PeekPointer(GetObject<MobilityModel>());
        GetCacheEntry(m_mobility) = 0;
        Object::NotifyNewAggregate();
    }

    const MobilityModel* m_mobility{nullptr}; //!< The mobility model, once there is one
};

/// ns-3 refuses to join two objects that both have an aggregate of one class. So a node and a
/// mobility model that are marked apart get marks of two classes.
template <bool ON_MOBILITY>
class RoleMarkOn : public RoleMark
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId()
    {
        static TypeId tid = TypeId(ON_MOBILITY ? "ns3::pathloss::detail::MobilityRoleMark"
                                               : "ns3::pathloss::detail::RoleMark")
                                .SetParent<Object>()
                                .SetGroupName("PathLoss")
                                .HideFromDocumentation();
        return tid;
    }

    /**
     * \param object a node or a mobility model
     * \return its mark of this class, which is added if it has none
     */
    static Ptr<RoleMark> Obtain(Object& object)
    {
        auto mark = object.GetObject<RoleMarkOn>();
        if (!mark)
        {
            mark = CreateObject<RoleMarkOn>();
            object.AggregateObject(mark);
        }
        return mark;
    }
};

/**
 * \param mobility a mobility model that is not in the cache
 * \return what FindOwner() does
 */
[[gnu::noinline]] Owner
LookUpOwner(MobilityModel& mobility)
{
    const auto node = mobility.GetObject<Node>();
    if (node)
    {
        WatchRun();
        if (MobilityModel* own = PeekPointer(node->GetObject<MobilityModel>()); own != &mobility)
        {
            return {own ? FindOwner(*own).role : GetRole(node), own};
        }
    }
    const Role role = GetRole(&mobility);
    const uint64_t known = node || role != Role::UNMARKED ? static_cast<uint64_t>(role) : BARE;
    GetCacheEntry(&mobility).store(GetCacheTag(&mobility) | known, std::memory_order_relaxed);
    return {role, nullptr};
}

} // namespace

Owner
FindOwner(MobilityModel& mobility)
{
    const uint64_t role =
        GetCacheEntry(&mobility).load(std::memory_order_relaxed) ^ GetCacheTag(&mobility);
    if (role <= ROLE_BITS)
    {
        return {static_cast<Role>(role), nullptr};
    }
    // Nothing tells when a bare one is deleted, and a copy may have taken its address.
    const bool isBare = role == BARE && !(WatchRun() && mobility.GetObject<Node>());
    return isBare ? Owner{Role::UNMARKED, nullptr} : LookUpOwner(mobility);
}

} // namespace detail

using namespace detail;

void
SetRole(Ptr<Object> node, Role role)
{
    if (!node)
    {
        Refuse("pathloss::SetRole() was given a null pointer. Give it a Node or a MobilityModel.");
    }
    (node->GetObject<MobilityModel>() ? RoleMarkOn<true>::Obtain(*node)
                                      : RoleMarkOn<false>::Obtain(*node))
        ->Set(role);
}

Role
GetRole(Ptr<const Object> node)
{
    if (!node)
    {
        return Role::UNMARKED;
    }
    const Ptr<RoleMark> first = node->GetObject<RoleMarkOn<true>>();
    const Ptr<RoleMark> second = node->GetObject<RoleMarkOn<false>>();
    const Ptr<RoleMark> mark =
        !first || (second && second->serial > first->serial) ? second : first;
    return mark ? mark->role : Role::UNMARKED;
}

} // namespace ns3::pathloss
