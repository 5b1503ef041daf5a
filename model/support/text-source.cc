// SPDX-License-Identifier: GPL-2.0-only

#include "text-source.h"

#include "pathloss-error.h"
#include "pathloss-text.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstring>
#include <fstream>
#include <utility>

namespace ns3::pathloss::detail
{

namespace
{

using namespace std::string_view_literals;

/// A byte-order mark and the encoding that it announces.
struct ByteOrderMark
{
    std::string_view bytes; //!< The mark
    std::size_t unitSize;   //!< Bytes in a code unit
    bool bigEndian;         //!< Their order
};

/// UTF-32's little-endian mark starts with UTF-16's, so it comes first.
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

} // namespace

TextSource::TextSource(const std::string& path)
    : m_name(path),
      m_input(std::make_unique<std::ifstream>(path, std::ios::binary))
{
    if (!*m_input)
    {
        Refuse(path, ": cannot open the file: ", std::strerror(errno));
    }
    Start();
}

TextSource::TextSource(std::string_view bytes, const std::string& name)
    : m_name(name),
      m_input(std::make_unique<std::istringstream>(std::string(bytes)))
{
    Start();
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
    while (!m_input->eof() && m_text.size() - m_position < WINDOW)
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
    std::string block(WINDOW, '\0');
    block.resize(m_input->read(block.data(), WINDOW).gcount());
    if (m_input->bad())
    {
        Refuse(m_name, ": cannot read the file: ", std::strerror(errno));
    }
    m_bytesRead += block.size();
    return block;
}

void
TextSource::Start()
{
    const std::string block = ReadBlock();
    std::string_view bytes = block;
    for (const auto& format : FOREIGN_FORMATS)
    {
        if (TakePrefix(bytes, format.start))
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
        if (TakePrefix(bytes, mark.bytes))
        {
            m_unitSize = mark.unitSize;
            m_bigEndian = mark.bigEndian;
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
    const std::string narrow = m_unitSize > 1 ? Narrow(bytes) : "";
    for (const char byte : m_unitSize > 1 ? std::string_view(narrow) : bytes)
    {
        if (byte != '\n' || !m_afterReturn)
        {
            // Fixed-width exports pad with zeros.
            m_text += byte == '\r' ? '\n' : (byte == '\0' ? ' ' : byte);
        }
        m_afterReturn = byte == '\r';
    }
}

std::string
TextSource::Narrow(std::string_view bytes)
{
    if (bytes.size() % m_unitSize != 0)
    {
        Refuse(m_name, " ends in the middle of a character, so it was cut short; save it again");
    }
    std::string text;
    for (std::size_t start = 0; start < bytes.size(); start += m_unitSize)
    {
        char32_t unit = 0;
        for (std::size_t i = 0; i < m_unitSize; ++i)
        {
            const char byte = bytes[start + (m_bigEndian ? i : m_unitSize - 1 - i)];
            unit = (unit << 8) | static_cast<unsigned char>(byte);
        }
        const char32_t high =
            std::exchange(m_highSurrogate, unit >= 0xD800 && unit < 0xDC00 ? unit : 0);
        if (high != 0 && unit >= 0xDC00 && unit <= 0xDFFF)
        {
            unit = 0x10000 + ((high - 0xD800) << 10) + (unit - 0xDC00);
        }
        else if (high != 0)
        {
            AppendUtf8(text, high); // Half a pair is not valid, and is replaced
        }
        if (m_highSurrogate == 0)
        {
            AppendUtf8(text, unit);
        }
    }
    return text;
}

} // namespace ns3::pathloss::detail
