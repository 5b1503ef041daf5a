// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-role.h"

#include "pathloss-role-table.h"

#include "ns3/mobility-model.h"
#include "ns3/pathloss-error.h"

namespace ns3::pathloss
{
namespace detail
{

/// Aggregated to a marked node, and keeps its entry in the RoleTable for as long as it lives.
class RoleMark : public Object
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId()
    {
        static TypeId tid = TypeId("ns3::pathloss::detail::RoleMark")
                                .SetParent<Object>()
                                .SetGroupName("PathLoss")
                                .HideFromDocumentation();
        return tid;
    }

    ~RoleMark() override
    {
        Withdraw();
    }

    /** \return the node's role */
    Role Get() const
    {
        return m_role;
    }

    /** \param role the node's role */
    void Set(Role role)
    {
        m_role = role;
        Publish();
    }

  private:
    void NotifyNewAggregate() override
    {
        Publish();
        Object::NotifyNewAggregate();
    }

    /// Enter the role in the table, once the node has a mobility model.
    void Publish()
    {
        Withdraw();
        m_mobility = PeekPointer(GetObject<MobilityModel>());
        if (m_mobility && m_role != Role::UNMARKED)
        {
            m_table = m_role == Role::TERMINAL ? &g_terminals : &g_stations;
            m_table->Set(m_mobility, m_role);
        }
    }

    /// Take the role out of its table.
    void Withdraw()
    {
        if (m_table)
        {
            std::exchange(m_table, nullptr)->Erase(m_mobility);
        }
    }

    RoleTable* m_table{nullptr};              //!< The table that holds the entry, if there is one
    Role m_role{Role::UNMARKED};              //!< The node's role
    const MobilityModel* m_mobility{nullptr}; //!< The key of the entry
};

NS_OBJECT_ENSURE_REGISTERED(RoleMark);

} // namespace detail

void
SetRole(Ptr<Object> node, Role role)
{
    if (!node)
    {
        detail::Refuse(
            "pathloss::SetRole() was given a null pointer. Give it a Node or a MobilityModel.");
    }
    auto mark = node->GetObject<detail::RoleMark>();
    if (!mark)
    {
        mark = CreateObject<detail::RoleMark>();
        node->AggregateObject(mark);
    }
    mark->Set(role);
}

Role
GetRole(Ptr<const Object> node)
{
    const auto mark = node ? node->GetObject<detail::RoleMark>() : nullptr;
    return mark ? mark->Get() : Role::UNMARKED;
}

} // namespace ns3::pathloss
