// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_TEXT_SOURCE_H
#define PATHLOSS_TEXT_SOURCE_H

#include <cstddef>
#include <cstdio>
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
     * \param bytes what the file would hold; must outlive this object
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
    /// Closes a file.
    struct Closer
    {
        /// \param file an open file
        void operator()(std::FILE* file) const;
    };

    /// \return the next bytes of the file, a multiple of four unless they are the last
    std::string ReadBlock();

    /// Find the encoding, and refuse what is not text.
    void Start();

    /// \param bytes undecoded bytes to add to the window
    void Append(std::string_view bytes);

    /// \param unit one UTF-16 or UTF-32 code unit to add to the window
    void AppendWide(char32_t unit);

    /// \param byte one byte of text to add to the window
    void AppendByte(char byte);

    std::string m_name;                        //!< For messages
    std::unique_ptr<std::FILE, Closer> m_file; //!< Null when reading from memory
    std::string_view m_memory;                 //!< What is left to read from memory
    std::string m_text;                        //!< Decoded text
    std::size_t m_position{0};                 //!< Where the window starts in m_text
    std::size_t m_bytesRead{0};                //!< How much of the file has been read
    std::size_t m_unitSize{1};                 //!< Bytes in a code unit
    char32_t m_highSurrogate{0};               //!< The first half of a UTF-16 pair
    bool m_bigEndian{false};                   //!< The byte order of a code unit
    bool m_afterReturn{false};                 //!< Whether the last byte was a carriage return
    bool m_atEnd{false};                       //!< Whether the whole file has been read
};

/**
 * \param bytes text in an unknown encoding
 * \return the text as valid UTF-8; a byte that is not part of UTF-8 is read as Windows-1252
 */
std::string ToUtf8(std::string_view bytes);

/**
 * \param bytes text in an unknown encoding
 * \return the same as UTF-8, with ASCII in place of typographic spaces, dashes and primes and of
 *         full-width characters
 */
std::string ToPlainText(std::string_view bytes);

/**
 * \param text any text
 * \return the text without spaces, control characters or byte-order marks at its ends
 */
std::string_view TrimBlanks(std::string_view text);

/**
 * \param bytes text from a file
 * \return the text in quotes, short and safe to print on one line of a terminal
 */
std::string QuoteForMessage(std::string_view bytes);

/**
 * \param utf8 valid UTF-8
 * \return the text with a plain space for each control character and no-break space
 */
std::string BlankControls(std::string_view utf8);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_TEXT_SOURCE_H
