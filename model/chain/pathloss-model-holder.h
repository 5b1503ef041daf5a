// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_MODEL_HOLDER_H
#define PATHLOSS_MODEL_HOLDER_H

#include "ns3/link-loss-model.h"

#include <memory>
#include <optional>

namespace ns3::pathloss::detail
{

class ChainValue;

/**
 * \ingroup pathloss
 * The base of the models that hold a chain of others, named by their Model attribute. They hand
 * their Frequency and their streams on to it.
 */
class ModelHolder : public LinkLossModel
{
  public:
    ~ModelHolder() override;

    /** \param model a ready model or chain to hold in place of the Model attribute's, or null */
    void SetModel(Ptr<PropagationLossModel> model);

    /** \return the first model of the chain inside, or null if there is none */
    Ptr<PropagationLossModel> GetModel() const;

    bool IsOrderFree() const override;

  protected:
    ModelHolder();

    /**
     * \param tid a model's type, with its constructor
     * \param modelHelp the help text of its Model attribute
     * \return the type with the attributes Model and Frequency
     */
    static Attributes AddHolderAttributes(TypeId tid, const char* modelHelp);

    /** \return the chain inside */
    Chain& GetChain() const
    {
        return *m_chain;
    }

    /** \return the Frequency attribute, or else the first in the chain, in Hz; or 0 */
    double FindFrequency() const;

    void Prepare() override;
    void NotifyAttributeChanged() override;
    int64_t DoAssignStreams(int64_t stream) override;
    void DoDispose() override;

  private:
    /** \param value the Model attribute from now on */
    void SetValue(const ChainValue& value);

    std::vector<Chain*> GetNested() const override;

    double m_frequency{0};               //!< The Frequency attribute, in Hz
    std::unique_ptr<ChainValue> m_value; //!< The Model attribute
    std::unique_ptr<Chain> m_chain;      //!< The models inside
    std::optional<int64_t> m_stream;     //!< Their first stream, once it is assigned
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_MODEL_HOLDER_H
