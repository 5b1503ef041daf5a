// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-shifted-copy.h"

#include <array>
#include <cstdlib>
#include <cstring>

namespace ns3::pathloss::test
{

// Before ns-3.42 no object can find another that does not find it. So the test enters the node in
// the copy's private list of aggregates, which an explicit instantiation may name.

/**
 * \param object an object with no aggregates, or with the one that this function gave it
 * \param other what its GetObject() is to find besides itself, or null for nothing
 */
void SetOneWayAggregate(Object& object, Object* other);

/**
 * \param list an object's list of aggregates, which ns-3 keeps in memory from malloc()
 * \param self the object
 * \param other what else the list is to hold, or null
 */
template <typename List>
void
Refill(List*& list, Object* self, Object* other)
{
    list = static_cast<List*>(std::realloc(list, sizeof(List) + sizeof(Object*)));
    const std::array entries{self, other};
    std::memcpy(list->buffer, entries.data(), sizeof(entries));
    list->n = other ? 2 : 1;
}

/// Defines SetOneWayAggregate().
template <auto AGGREGATES>
struct AggregateAccess
{
    friend void SetOneWayAggregate(Object& object, Object* other)
    {
        Refill(object.*AGGREGATES, &object, other);
    }
};

template struct AggregateAccess<&Object::m_aggregates>;

ShiftedCopy::ShiftedCopy(const Ptr<MobilityModel>& original, const Vector& shift)
    : m_copy(CreateObject<ConstantPositionMobilityModel>()),
      m_node(original->GetObject<Node>())
{
    m_copy->SetPosition(original->GetPosition() + shift);
    SetOneWayAggregate(*m_copy, PeekPointer(m_node));
}

ShiftedCopy::~ShiftedCopy()
{
    SetOneWayAggregate(*m_copy, nullptr);
}

} // namespace ns3::pathloss::test
