// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-link-log.h"

#include "../model/chain/pathloss-chain.h"
#include "../model/support/pathloss-text.h"
#include "planning/output/pathloss-output-file.h"
#include "planning/output/pathloss-report.h"

#include "ns3/chain-propagation-loss-model.h"
#include "ns3/node.h"
#include "ns3/pathloss-run.h"
#include "ns3/simulator.h"

#include <filesystem>
#include <fstream>
#include <map>

namespace ns3::pathloss::detail
{

/// The file of a log. It is a draft until the run ends, so that a failed run leaves the last log.
class LogFile
{
  public:
    /**
     * \param path a path
     * \return the open file of that path, which is started if there is none
     */
    static std::shared_ptr<LogFile> Open(const std::string& path)
    {
        std::error_code unused;
        std::weak_ptr<LogFile>& known =
            GetOpenFiles()[std::filesystem::absolute(path, unused).lexically_normal()];
        std::shared_ptr<LogFile> file = known.lock();
        if (!file || !file->m_draft)
        {
            known = file = std::make_shared<LogFile>(path);
        }
        return file;
    }

    /** \param path the file's path */
    explicit LogFile(const std::string& path)
        : m_draft(std::in_place, path),
          m_path(path),
          m_rows("time_s,from_node,to_node,model,frequency_hz,distance_m,base_height_m,"
                 "terminal_height_m,los,median_db,walls_db,added_db,shadowing_db,fading_db,loss_db,"
                 "out_of_range\n")
    {
    }

    ~LogFile()
    {
        if (std::uncaught_exceptions() == 0)
        {
            Finish();
        }
    }

    /** \param row a row, with its line end */
    void Append(const std::string& row)
    {
        constexpr std::size_t BUFFER_SIZE = 1 << 16;
        m_rows += row;
        if (m_rows.size() > BUFFER_SIZE)
        {
            Flush();
        }
    }

  private:
    /** \return the files by their paths. Never destroyed, since the exit finishes them */
    static std::map<std::string, std::weak_ptr<LogFile>>& GetOpenFiles()
    {
        static auto* files = [] {
            AtEndOfRun([] {
                for (const auto& [path, known] : GetOpenFiles())
                {
                    if (const auto file = known.lock())
                    {
                        file->Finish();
                    }
                }
            });
            return new std::map<std::string, std::weak_ptr<LogFile>>;
        }();
        return *files;
    }

    /// Write the rows that are waiting. Those of a later simulation follow those of the first.
    void Flush()
    {
        if (m_draft)
        {
            m_draft->Write(m_rows);
        }
        else if (!m_rows.empty() && !(std::ofstream(m_path, std::ios::app) << m_rows << std::flush))
        {
            Refuse("cannot add to the log ", Quote(m_path), "; check that there is room for it");
        }
        m_rows.clear();
    }

    /// Give the file its name. A fault is only warned of, since the run is over.
    void Finish()
    {
        try
        {
            Flush();
            if (m_draft)
            {
                m_draft->Commit();
            }
        }
        catch (const Error& error)
        {
            Warn(error.what());
        }
        m_draft.reset();
        m_rows.clear();
    }

    std::optional<OutputFile> m_draft; //!< The file, until the first run has ended
    std::string m_path;                //!< Its path
    std::string m_rows;                //!< What has yet to be written
};

namespace
{

/// Passes each link to a chain, and logs what the chain did.
class LoggedChain : public ChainPropagationLossModel
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId()
    {
        static TypeId tid = AddHolderAttributes(
            TypeId("ns3::pathloss::detail::LoggedChain").HideFromDocumentation(),
            "Not used: the helper gives the chain.");
        return tid;
    }

    /**
     * \param file where to log
     * \param interval the least time between two rows of one link
     */
    LoggedChain(std::shared_ptr<LogFile> file, Time interval)
        : m_file(std::move(file)),
          m_interval(std::move(interval))
    {
    }

  private:
    /// The last row of a link.
    struct LastRow
    {
        Time time;   //!< When it was written
        double loss; //!< Its loss without fading, in dB
    };

    /// A link, by the numbers of its nodes. An end that has no node has its address instead.
    using Key = std::pair<uint64_t, uint64_t>;

    void Attenuate(Signal& signal, const End& from, const End& to) const override
    {
        if (signal.explanation || !from.mobility || !to.mobility)
        {
            return GetChain().Attenuate(signal, from, to);
        }
        const Time now = WatchRun() ? Simulator::Now() : Time();
        if (std::exchange(m_run, GetRunNumber()) != GetRunNumber())
        {
            m_links.clear();
        }
        const Ptr<Node> sender = from.mobility->GetObject<Node>();
        const Ptr<Node> receiver = to.mobility->GetObject<Node>();
        const uint64_t a = sender ? sender->GetId() : reinterpret_cast<uintptr_t>(from.mobility);
        const uint64_t b = receiver ? receiver->GetId() : reinterpret_cast<uintptr_t>(to.mobility);
        const Key key = std::minmax(a, b);
        const auto last = m_links.find(key);
        if (last != m_links.end() && now - last->second.time < m_interval)
        {
            return GetChain().Attenuate(signal, from, to);
        }

        constexpr double LEAST_CHANGE = 1e-3; // dB: the last digit of a row
        const Explanation link = GetChain().Explain(signal, from, to);
        const double loss = link.total - link.fading;
        if (last == m_links.end() || std::abs(loss - last->second.loss) >= LEAST_CHANGE)
        {
            m_links[key] = {now, loss};
            m_file->Append(MakeRow(now, sender, receiver, link));
        }
    }

    /**
     * \param now the time
     * \param sender the transmitter's node, or null
     * \param receiver the receiver's
     * \param link what the chain did
     * \return the row
     */
    static std::string MakeRow(const Time& now,
                               const Ptr<Node>& sender,
                               const Ptr<Node>& receiver,
                               const Explanation& link)
    {
        std::vector<std::string> fields{FormatRounded(now.GetSeconds()),
                                        sender ? std::to_string(sender->GetId()) : "",
                                        receiver ? std::to_string(receiver->GetId()) : "",
                                        QuoteForCsv(link.model),
                                        link.frequency ? FormatFixed(*link.frequency, 0) : ""};
        for (const double length : {link.distance, link.baseHeight, link.terminalHeight})
        {
            fields.push_back(FormatFixed(length, 3));
        }
        fields.emplace_back(!link.lineOfSight ? "" : *link.lineOfSight ? "1" : "0");
        for (const double loss :
             {link.median, link.walls, link.added, link.shadowing, link.fading, link.total})
        {
            fields.push_back(FormatFixed(loss, 3));
        }
        std::vector<std::string> outside;
        for (const RangeViolation& violation : link.outOfRange)
        {
            outside.push_back(violation.quantity);
        }
        fields.push_back(QuoteForCsv(Join(outside, " and ")));
        return Join(fields, ",") + '\n';
    }

    std::shared_ptr<LogFile> m_file;        //!< Where to log
    Time m_interval;                        //!< The least time between two rows of one link
    mutable uint64_t m_run{0};              //!< The simulation that m_links belongs to
    mutable std::map<Key, LastRow> m_links; //!< Those that have been seen
};

} // namespace

LinkLog::LinkLog(const std::string& path, Time interval)
    : m_interval(std::move(interval))
{
    if (m_interval.IsStrictlyNegative())
    {
        Refuse("PathLossHelper: EnableLog() was given a negative interval. Give 0 s or more.");
    }
    m_file = LogFile::Open(path);
}

Ptr<PropagationLossModel>
LinkLog::Watch(const Ptr<PropagationLossModel>& head) const
{
    const auto logged = CreateObject<LoggedChain>(m_file, m_interval);
    logged->SetModel(head);
    return logged;
}

} // namespace ns3::pathloss::detail
