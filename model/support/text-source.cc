// SPDX-License-Identifier: GPL-2.0-only

#include "text-source.h"

#include "pathloss-error.h"

#include <algorithm>
#include <array>
#include <boost/locale/utf.hpp>
#include <cerrno>
#include <cstring>
#include <iterator>

namespace ns3::pathloss::detail
{

namespace
{

using namespace std::string_view_literals;
namespace utf = boost::locale::utf;

constexpr char32_t REPLACEMENT_CHARACTER = 0xFFFD;

/// A byte-order mark and the encoding that it announces.
struct ByteOrderMark
{
    std::string_view bytes; //!< The mark
    std::size_t unitSize;   //!< Bytes in a code unit
    bool bigEndian;         //!< Their order
};

// UTF-32's little-endian mark starts with UTF-16's, so it comes first.
constexpr std::array<ByteOrderMark, 5> BYTE_ORDER_MARKS{{{"\xEF\xBB\xBF"sv, 1, false},
                                                         {"\xFF\xFE\0\0"sv, 4, false},
                                                         {"\0\0\xFE\xFF"sv, 4, true},
                                                         {"\xFF\xFE"sv, 2, false},
                                                         {"\xFE\xFF"sv, 2, true}}};

/// A kind of file that gets mistaken for a text table.
struct ForeignFormat
{
    std::string_view start;  //!< Its first bytes
    std::string_view advice; //!< What it is, and what to do
};

constexpr std::array<ForeignFormat, 8> FOREIGN_FORMATS{{
    {"PK\x03\x04", "a workbook or a zip archive; save the sheet as CSV, or unpack it"},
    {"\xD0\xCF\x11\xE0", "an Excel workbook; save the sheet as CSV"},
    {"\x1F\x8B", "compressed; unpack it with gunzip"},
    {"MATLAB 5", "a MATLAB file; export the table as CSV"},
    {"{\"", "JSON; export the table as CSV"},
    {"[{", "JSON; export the table as CSV"},
    {"<?xml", "XML; export the table as CSV"},
    {"version https://git-lfs", "a Git LFS pointer; get the file itself with git lfs pull"},
}};

/// Windows-1252 from 0x80 to 0x9F. From there on it agrees with Unicode.
constexpr std::u16string_view WINDOWS_1252 =
    u"\u20AC\uFFFD\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\uFFFD\u017D"
    u"\uFFFD\uFFFD\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\uFFFD"
    u"\u017E\u0178";

void
PutCharacter(std::string& utf8, char32_t c)
{
    utf::utf_traits<char>::encode(c, std::back_inserter(utf8));
}

/// Remove the first character of some text, as UTF-8 if it is that and else as Windows-1252.
char32_t
TakeCharacter(std::string_view& bytes)
{
    auto next = bytes.begin();
    if (const auto c = utf::utf_traits<char>::decode(next, bytes.end()); utf::is_valid_codepoint(c))
    {
        bytes.remove_prefix(next - bytes.begin());
        return c;
    }
    const auto lead = static_cast<unsigned char>(bytes.front());
    bytes.remove_prefix(1);
    return lead >= 0x80 && lead < 0xA0 ? WINDOWS_1252[lead - 0x80] : lead;
}

bool
IsBlankCharacter(char32_t c)
{
    return c <= ' ' || (c >= 0x7F && c <= 0xA0) || (c >= 0x2000 && c <= 0x200B) ||
           (c >= 0x2028 && c <= 0x202F) || c == 0x3000 || c == 0xFEFF;
}

char32_t
ToPlainCharacter(char32_t c)
{
    if (c >= 0xFF01 && c <= 0xFF5E) // Full-width forms
    {
        return c - 0xFEE0;
    }
    if (c == 0x2212 || (c >= 0x2010 && c <= 0x2013)) // The minus sign, hyphens and dashes
    {
        return '-';
    }
    if (c == 0x2019 || c == 0x2032)
    {
        return '\'';
    }
    if (c == 0x201D || c == 0x2033)
    {
        return '"';
    }
    if (c == 0xBA) // The ordinal indicator, which keyboards offer in place of the degree sign
    {
        return 0xB0;
    }
    return IsBlankCharacter(c) ? ' ' : c;
}

std::string
MapCharacters(std::string_view bytes, char32_t (*map)(char32_t))
{
    std::string utf8;
    while (!bytes.empty())
    {
        PutCharacter(utf8, map(TakeCharacter(bytes)));
    }
    return utf8;
}

} // namespace

TextSource::TextSource(const std::string& path)
    : m_name(path),
      m_file(std::fopen(path.c_str(), "rb"))
{
    if (!m_file)
    {
        Refuse(path, ": cannot open the file: ", std::strerror(errno));
    }
    Start();
}

TextSource::TextSource(std::string_view bytes, const std::string& name)
    : m_name(name),
      m_memory(bytes)
{
    Start();
}

void
TextSource::Closer::operator()(std::FILE* file) const
{
    std::fclose(file);
}

const std::string&
TextSource::GetName() const
{
    return m_name;
}

std::size_t
TextSource::CountBytesRead() const
{
    return m_bytesRead;
}

std::string_view
TextSource::Peek()
{
    while (!m_atEnd && m_text.size() - m_position < WINDOW)
    {
        m_text.erase(0, m_position);
        m_position = 0;
        Append(ReadBlock());
    }
    return std::string_view(m_text).substr(m_position, WINDOW);
}

void
TextSource::Skip(std::size_t count)
{
    m_position += count;
}

std::string
TextSource::ReadBlock()
{
    std::string block;
    if (m_file)
    {
        block.resize(WINDOW);
        block.resize(std::fread(block.data(), 1, WINDOW, m_file.get()));
        if (std::ferror(m_file.get()))
        {
            Refuse(m_name, ": cannot read the file: ", std::strerror(errno));
        }
    }
    else
    {
        block = m_memory.substr(0, WINDOW);
        m_memory.remove_prefix(block.size());
    }
    m_bytesRead += block.size();
    m_atEnd = block.size() < WINDOW;
    return block;
}

void
TextSource::Start()
{
    const std::string block = ReadBlock();
    std::string_view bytes = block;
    for (const auto& format : FOREIGN_FORMATS)
    {
        if (bytes.substr(0, format.start.size()) == format.start)
        {
            Refuse(m_name, " is not a text table: it is ", format.advice);
        }
    }

    // Without a mark, UTF-16 shows by its zeros: every other byte of mostly ASCII text.
    const std::size_t sample = std::min<std::size_t>(bytes.size(), 1024);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < sample; ++i)
    {
        zeros[i % 2] += bytes[i] == '\0';
    }
    const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
    if (more > sample / 4 && fewer <= more / 8)
    {
        m_unitSize = 2;
        m_bigEndian = zeros[0] > zeros[1];
    }
    for (const auto& mark : BYTE_ORDER_MARKS)
    {
        if (bytes.substr(0, mark.bytes.size()) == mark.bytes)
        {
            m_unitSize = mark.unitSize;
            m_bigEndian = mark.bigEndian;
            bytes.remove_prefix(mark.bytes.size());
            break;
        }
    }
    Append(bytes);

    const auto controls = std::count_if(m_text.begin(), m_text.end(), [](unsigned char c) {
        return c < ' ' && c != '\n' && c != '\t' && c != '\x1B';
    });
    if (static_cast<std::size_t>(controls) > 2 + m_text.size() / 32)
    {
        Refuse(m_name, " is not a text table: it holds binary data; save the table as CSV");
    }
}

void
TextSource::Append(std::string_view bytes)
{
    if (m_unitSize == 1)
    {
        for (const char byte : bytes)
        {
            AppendByte(byte);
        }
        return;
    }
    if (bytes.size() % m_unitSize != 0)
    {
        Refuse(m_name, " ends in the middle of a character, so it was cut short; save it again");
    }
    for (std::size_t start = 0; start < bytes.size(); start += m_unitSize)
    {
        char32_t unit = 0;
        for (std::size_t i = 0; i < m_unitSize; ++i)
        {
            const char byte = bytes[start + (m_bigEndian ? i : m_unitSize - 1 - i)];
            unit = (unit << 8) | static_cast<unsigned char>(byte);
        }
        AppendWide(unit);
    }
}

void
TextSource::AppendWide(char32_t unit)
{
    const char32_t high = m_highSurrogate;
    m_highSurrogate = 0;
    if (high != 0 && unit >= 0xDC00 && unit <= 0xDFFF)
    {
        unit = 0x10000 + ((high - 0xD800) << 10) + (unit - 0xDC00);
    }
    else if (high != 0)
    {
        PutCharacter(m_text, REPLACEMENT_CHARACTER);
    }

    if (unit < 0x80)
    {
        AppendByte(static_cast<char>(unit));
        return;
    }
    m_afterReturn = false;
    if (unit >= 0xD800 && unit < 0xDC00)
    {
        m_highSurrogate = unit;
    }
    else
    {
        PutCharacter(m_text, utf::is_valid_codepoint(unit) ? unit : REPLACEMENT_CHARACTER);
    }
}

void
TextSource::AppendByte(char byte)
{
    if (byte == '\r')
    {
        m_text += '\n';
    }
    else if (byte != '\n' || !m_afterReturn)
    {
        m_text += byte == '\0' ? ' ' : byte; // Fixed-width exports pad with zeros
    }
    m_afterReturn = byte == '\r';
}

std::string
ToUtf8(std::string_view bytes)
{
    return MapCharacters(bytes, [](char32_t c) { return c; });
}

std::string
ToPlainText(std::string_view bytes)
{
    return MapCharacters(bytes, ToPlainCharacter);
}

std::string
BlankControls(std::string_view utf8)
{
    return MapCharacters(utf8, [](char32_t c) { return IsBlankCharacter(c) ? U' ' : c; });
}

std::string_view
TrimBlanks(std::string_view text)
{
    const std::string_view mark = BYTE_ORDER_MARKS[0].bytes; // Left where files were joined
    if (!text.empty() && text.front() == mark.front() && text.substr(0, mark.size()) == mark)
    {
        text.remove_prefix(mark.size());
    }
    while (!text.empty() && static_cast<unsigned char>(text.front()) <= ' ')
    {
        text.remove_prefix(1);
    }
    while (!text.empty() && static_cast<unsigned char>(text.back()) <= ' ')
    {
        text.remove_suffix(1);
    }
    return text;
}

std::string
QuoteForMessage(std::string_view bytes)
{
    constexpr std::size_t LONGEST = 48;
    std::string shown;
    while (!bytes.empty() && shown.size() < LONGEST)
    {
        PutCharacter(shown, TakeCharacter(bytes));
    }
    return '\'' + BlankControls(shown) + (bytes.empty() ? "'" : "...'");
}

} // namespace ns3::pathloss::detail
