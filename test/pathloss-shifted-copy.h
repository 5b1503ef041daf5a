// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_SHIFTED_COPY_H
#define PATHLOSS_SHIFTED_COPY_H

#include "ns3/constant-position-mobility-model.h"
#include "ns3/node.h"

namespace ns3::pathloss::test
{

/**
 * \ingroup pathloss
 * A shifted copy of a node's mobility model, as wraparound hands it to a loss model: GetObject()
 * on the copy finds the node, which knows nothing of the copy.
 */
class ShiftedCopy
{
  public:
    /**
     * \param original a node's mobility model
     * \param shift how far to move the copy
     */
    ShiftedCopy(const Ptr<MobilityModel>& original, const Vector& shift);
    ~ShiftedCopy();

    ShiftedCopy(const ShiftedCopy&) = delete;
    ShiftedCopy& operator=(const ShiftedCopy&) = delete;

    /** \return the copy, which must not outlive this */
    Ptr<MobilityModel> Get() const
    {
        return m_copy;
    }

  private:
    Ptr<MobilityModel> m_copy; //!< The copy
    Ptr<Node> m_node;          //!< The node that it finds
};

} // namespace ns3::pathloss::test

#endif // PATHLOSS_SHIFTED_COPY_H
