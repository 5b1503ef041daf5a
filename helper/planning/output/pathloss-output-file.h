// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_OUTPUT_FILE_H
#define PATHLOSS_OUTPUT_FILE_H

#include <string>
#include <string_view>

namespace ns3::pathloss::detail
{

/**
 * \ingroup pathloss
 * A file that is written whole or not at all.
 *
 * The bytes go to a draft in the same folder, which takes the file's name in Commit(). Without
 * that call the draft is removed and an older file stays as it was. A device or a pipe cannot be
 * replaced, and is written directly.
 */
class OutputFile
{
  public:
    /**
     * Open the draft, so that a path that cannot be written is refused before any long work.
     * \param path the file to make or replace; a symbolic link is followed
     */
    explicit OutputFile(const std::string& path);
    ~OutputFile();

    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;

    /** \param bytes what to append; it is not buffered */
    void Write(std::string_view bytes);

    /** \return the draft's path, for a library or a program that opens the file itself */
    const std::string& GetDraftPath() const;

    /** Put the draft in the file's place. */
    void Commit();

    /** Remove the drafts of every open OutputFile. Safe to call from a signal handler. */
    static void RemoveDrafts();

  private:
    /** Refuse, with the reason that errno holds. */
    [[noreturn]] void Fail() const;

    std::string m_name;   //!< The path as the user gave it
    std::string m_target; //!< The file that Commit() replaces; empty if there is none to replace
    std::string m_draft;  //!< Where the bytes go
    int m_descriptor{-1}; //!< The open draft
};

/**
 * \param path a file's path
 * \return its extension in lower case, with the dot; empty if it has none
 */
std::string GetExtension(const std::string& path);

/**
 * Refuse to write over a file that is also being read.
 * \param output the path to be written; a picture stands for its data and script too
 * \param input a path that is read
 */
void CheckNotInput(const std::string& output, const std::string& input);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_OUTPUT_FILE_H
