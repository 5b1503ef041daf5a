// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_MODEL_VARIANTS_H
#define PATHLOSS_MODEL_VARIANTS_H

#include "ns3/path-loss-model.h"

#include <string>
#include <vector>

namespace ns3::pathloss::test
{

/**
 * \ingroup pathloss
 * One model with one choice of its enums and switches.
 */
struct Variant
{
    TypeId type;         //!< The model
    std::string setting; //!< "Attribute=value", or nothing for the defaults

    /** \return the model and setting as ParseModel() takes them */
    std::string GetText() const;

    /**
     * \param outOfRange the value of its OutOfRange attribute
     * \return a new model; one that asks for a condition model is given one
     */
    Ptr<PathLossModel> Create(const std::string& outOfRange = "Ignore") const;

    /** \return whether it works over terrain, and so need not grow with distance */
    bool IsOverTerrain() const;

    /** \return whether its publication's spread reaches under 0 dB */
    bool MayGain() const
    {
        return type.GetName() == "ns3::ClutterPropagationLossModel";
    }
};

/**
 * \param attribute any attribute
 * \return the names of its values if it is an enum or a switch, else nothing
 */
std::vector<std::string> ListChoices(const TypeId::AttributeInformation& attribute);

/** \return every registered PathLossModel, at its defaults and with each other choice in turn */
std::vector<Variant> ListVariants();

} // namespace ns3::pathloss::test

#endif // PATHLOSS_MODEL_VARIANTS_H
