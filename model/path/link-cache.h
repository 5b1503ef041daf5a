// SPDX-License-Identifier: GPL-2.0-only

#ifndef LINK_CACHE_H
#define LINK_CACHE_H

#include "ns3/pathloss-ranges.h"

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <unordered_map>
#include <vector>

namespace ns3::pathloss::detail
{

/**
 * \ingroup pathloss
 * The results of links, by the positions of their antennas.
 */
class LinkCache
{
  public:
    /// The x, y and height of the base, then those of the terminal.
    using Key = std::array<double, 6>;

    /// A quantity of a path that lay outside its range.
    struct Finding
    {
        Ranged quantity; //!< What it is
        double value;    //!< Its value
        Range range;     //!< Its range
    };

    /// What is kept of a link.
    struct Entry
    {
        double loss;                  //!< In dB
        double sigma;                 //!< Of the shadowing (dB)
        std::vector<Finding> outside; //!< What lay outside its range
    };

    /**
     * \param key a link
     * \return its entry, or null
     */
    const Entry* Find(const Key& key) const
    {
        const auto found = m_entries.find(key);
        return found == m_entries.end() ? nullptr : &found->second;
    }

    /**
     * Keep a link. To make room, one is dropped at random: a simulation visits its links in turn,
     * so the one used longest ago is the one needed next.
     * \param key a link that Find() does not know
     * \param entry its result
     * \param limit the most links to keep; above 0
     */
    void Add(const Key& key, const Entry& entry, std::size_t limit)
    {
        if (m_entries.size() >= limit)
        {
            std::size_t bucket = Hash()(key) / 2;
            while (m_entries.bucket_size(bucket %= m_entries.bucket_count()) == 0)
            {
                ++bucket;
            }
            m_entries.erase(Key(m_entries.begin(bucket)->first));
        }
        m_entries.emplace(key, entry);
    }

    /** \return the entry of the link that is being computed, which keeps its memory for the next */
    Entry& GetDraft()
    {
        return m_draft;
    }

    /// Forget every link, and free the memory.
    void Clear()
    {
        decltype(m_entries)().swap(m_entries);
    }

  private:
    /// Mixes the bits of a key.
    struct Hash
    {
        /**
         * \param key a link
         * \return its hash
         */
        std::size_t operator()(const Key& key) const
        {
            uint64_t hash = 0;
            for (const double coordinate : key)
            {
                const double positiveZero = coordinate + 0.0; // -0 equals 0, so must hash as it
                uint64_t bits = 0;
                std::memcpy(&bits, &positiveZero, sizeof(bits));
                hash = (hash ^ bits) * 0x9E3779B97F4A7C15;
                hash ^= hash >> 32;
            }
            return hash;
        }
    };

    std::unordered_map<Key, Entry, Hash> m_entries; //!< The links
    Entry m_draft{};                                //!< The link that is being computed
};

} // namespace ns3::pathloss::detail

#endif // LINK_CACHE_H
