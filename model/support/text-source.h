// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_TEXT_SOURCE_H
#define PATHLOSS_TEXT_SOURCE_H

#include <cstddef>
#include <istream>
#include <memory>
#include <string>
#include <string_view>

namespace ns3::pathloss::detail
{

/**
 * \ingroup pathloss
 * A window that slides over a text file. UTF-16 and UTF-32 arrive as UTF-8 and every line end as
 * a line feed. Other bytes arrive as they are, since digits and separators are the same in every
 * legacy code page.
 */
class TextSource
{
  public:
    /// How many bytes Peek() shows, and so the longest row.
    static constexpr std::size_t WINDOW = std::size_t{256} * 1024;

    /// \param path a file or a pipe
    explicit TextSource(const std::string& path);

    /**
     * \param bytes what the file would hold
     * \param name what messages call it
     */
    TextSource(std::string_view bytes, const std::string& name);

    /// \return the file's name
    const std::string& GetName() const;

    /// \return how much of the file has been read, which is a little ahead of the window
    std::size_t CountBytesRead() const;

    /// \return the next WINDOW bytes, or fewer at the end; valid until the next call
    std::string_view Peek();

    /// \param count how many of the bytes that Peek() showed are done with
    void Skip(std::size_t count);

  private:
    /// \return the next bytes of the file, a multiple of four unless they are the last
    std::string ReadBlock();

    /// Find the encoding, and refuse what is not text.
    void Start();

    /// \param bytes undecoded bytes to add to the window
    void Append(std::string_view bytes);

    /**
     * \param bytes the next UTF-16 or UTF-32 code units
     * \return the same as UTF-8
     */
    std::string Narrow(std::string_view bytes);

    std::string m_name;                    //!< For messages
    std::unique_ptr<std::istream> m_input; //!< The file
    std::string m_text;                    //!< Decoded text
    std::size_t m_position{0};             //!< Where the window starts in m_text
    std::size_t m_bytesRead{0};            //!< How much of the file has been read
    std::size_t m_unitSize{1};             //!< Bytes in a code unit
    char32_t m_highSurrogate{0};           //!< The first half of a UTF-16 pair
    bool m_bigEndian{false};               //!< The byte order of a code unit
    bool m_afterReturn{false};             //!< Whether the last byte was a carriage return
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_TEXT_SOURCE_H
