// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_MODEL_RECIPE_H
#define PATHLOSS_MODEL_RECIPE_H

#include "ns3/object-factory.h"
#include "ns3/propagation-loss-model.h"

#include <string>

namespace ns3::pathloss::detail
{

/**
 * \ingroup pathloss
 * The value of an attribute that says how to make a loss model. It is an ObjectFactoryValue that
 * may be empty, reads text as ParseModel() does, and prints that text as it was given.
 */
class ModelRecipe : public ObjectFactoryValue
{
  public:
    ModelRecipe() = default;

    /// \param value a recipe, or a plain factory with or without a type
    explicit ModelRecipe(const ObjectFactoryValue& value);

    /**
     * \param place the class and attribute, for messages
     * \return the checker for such an attribute
     */
    static Ptr<const AttributeChecker> MakeChecker(const std::string& place);

    /// \return whether there is no model to make
    bool IsEmpty() const;

    /// \return a new model, or null if IsEmpty()
    Ptr<PropagationLossModel> CreateModel() const;

    /**
     * \param destination a recipe or a plain ObjectFactoryValue, to make equal to this
     * \return whether it was either
     */
    bool CopyTo(AttributeValue& destination) const;

    Ptr<AttributeValue> Copy() const override;
    std::string SerializeToString(Ptr<const AttributeChecker> checker) const override;
    bool DeserializeFromString(std::string text, Ptr<const AttributeChecker> checker) override;

  private:
    std::string m_text; ///< The text that it was read from, if any.
};

/**
 * Create a loss model that a user has named. ns-3's vehicular models come with no condition model,
 * and without one crash at the first link and when destroyed; they get ns-3's probabilistic ones.
 * \param factory a factory for any loss model
 * \return the model
 */
Ptr<PropagationLossModel> CreateLossModel(const ObjectFactory& factory);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_MODEL_RECIPE_H
