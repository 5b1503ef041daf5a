// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_TEST_SUPPORT_H
#define PATHLOSS_TEST_SUPPORT_H

#include "ns3/mobility-model.h"
#include "ns3/path-loss-model.h"
#include "ns3/pathloss-factory.h"
#include "ns3/test.h"

#include <cmath>
#include <functional>
#include <initializer_list>
#include <sstream>
#include <string>

/// What the module's test suites share.
namespace ns3::pathloss::test
{

/**
 * \ingroup pathloss
 * A test case that is one function, with checks that name the line they were called from.
 */
class Case : public TestCase
{
  public:
    /// The test itself.
    using Body = std::function<void(Case&)>;

    /// Where a check was written.
    struct Where
    {
        /**
         * \param file the caller's file
         * \param line the caller's line
         */
        Where(const char* file = __builtin_FILE(), int line = __builtin_LINE())
            : file(file),
              line(line)
        {
        }

        const char* file; //!< The file
        int line;         //!< The line
    };

    /**
     * \param name the case's name
     * \param body the test; an exception that leaves it is a failure
     */
    Case(const std::string& name, Body body);

    /**
     * \param condition what must hold
     * \param what what it means
     * \param where the caller
     */
    void Expect(bool condition, const std::string& what, Where where = {});

    /**
     * \param actual a result; NaN fails, which it does not in ns-3's macros
     * \param expected what it should be
     * \param tolerance how far it may be from that
     * \param what what it is
     * \param where the caller
     */
    void ExpectNear(double actual,
                    double expected,
                    double tolerance,
                    const std::string& what,
                    Where where = {});

    /**
     * \param text a message
     * \param parts what it must contain
     * \param where the caller
     */
    void ExpectText(const std::string& text,
                    std::initializer_list<std::string> parts,
                    Where where = {});

    /**
     * \param action something that must throw an Error
     * \param parts what the Error's message must contain
     * \param where the caller
     */
    void ExpectRefusal(const std::function<void()>& action,
                       std::initializer_list<std::string> parts,
                       Where where = {});

    /**
     * \param name a file or folder of the reference data
     * \return its path; or nothing, after printing that the case is skipped, if
     *         PATHLOSS_REFERENCE_DATA is not set
     */
    std::string FindReferenceData(const std::string& name);

    using TestCase::CreateTempDirFilename;

  private:
    void DoRun() override;

    Body m_body; //!< The test
};

/**
 * \ingroup pathloss
 * A suite of Case functions. Each starts from seed 1 and run 1, and ends with Simulator::Destroy().
 */
class Suite : public TestSuite
{
  public:
    /**
     * \param name the suite's name
     * \param cases each case's name and body
     */
    Suite(const std::string& name, std::initializer_list<std::pair<const char*, Case::Body>> cases);
};

/**
 * \ingroup pathloss
 * Collects what is written to standard error while it lives.
 */
class Warnings
{
  public:
    Warnings();
    ~Warnings();

    /** \return what has been written */
    std::string GetText() const;

    /** \return the number of lines written */
    int Count() const;

  private:
    std::ostringstream m_text;  //!< What has been written
    std::streambuf* m_original; //!< Standard error's own buffer
};

/**
 * \param x its x in metres
 * \param y its y
 * \param z its z
 * \return a mobility model with no node
 */
Ptr<MobilityModel> At(double x, double y, double z);

/**
 * \param x its x in metres
 * \param y its y
 * \param z its z
 * \return the mobility model of a new node, which some of ns-3's models need
 */
Ptr<MobilityModel> OnNode(double x, double y, double z);

/**
 * \param distance in metres
 * \param frequency in Hz
 * \return the loss in free space, in dB
 */
inline double
GetFreeSpace(double distance, double frequency)
{
    return 20 * std::log10(4 * M_PI * distance * frequency / 299792458);
}

/**
 * \param text a model, as ParseModel() takes it
 * \return the model
 */
template <typename Model = PathLossModel>
Ptr<Model>
Make(const std::string& text)
{
    return ParseModel(text).Create<Model>();
}

/// One loss that was worked out from a publication.
struct KnownLoss
{
    const char* model; //!< The model and its attributes, as ParseModel() takes them
    double base;       //!< The base's height in metres
    double terminal;   //!< The terminal's height in metres
    double distance;   //!< The straight line between the antennas, in metres
    double loss;       //!< The loss in dB
    double sigma;      //!< The sigma in dB
};

/**
 * Check losses and sigmas to 0.001 dB, for a base at the origin and a terminal on the x axis.
 * \param test the running case
 * \param rows the values
 */
void ExpectLosses(Case& test, std::initializer_list<KnownLoss> rows);

} // namespace ns3::pathloss::test

#endif // PATHLOSS_TEST_SUPPORT_H
