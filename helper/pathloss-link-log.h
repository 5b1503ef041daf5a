// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_LINK_LOG_H
#define PATHLOSS_LINK_LOG_H

#include "ns3/nstime.h"
#include "ns3/propagation-loss-model.h"

#include <memory>
#include <string>

namespace ns3::pathloss::detail
{

class LogFile;

/**
 * \ingroup pathloss
 * A helper's log of links: the parts of each loss, when it is first seen and when it has changed.
 */
class LinkLog
{
  public:
    /**
     * \param path the CSV file; logs with one path share it
     * \param interval the least time between two rows of one link
     */
    LinkLog(const std::string& path, Time interval);

    /**
     * \param head the first model of a chain
     * \return a model that gives the same losses, and logs them
     */
    Ptr<PropagationLossModel> Watch(const Ptr<PropagationLossModel>& head) const;

  private:
    std::shared_ptr<LogFile> m_file; //!< The file
    Time m_interval;                 //!< The least time between two rows of one link
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_LINK_LOG_H
