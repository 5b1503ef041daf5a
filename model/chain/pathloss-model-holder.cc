// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-model-holder.h"

#include "pathloss-chain-value.h"
#include "pathloss-chain.h"
#include "pathloss-description.h"

namespace ns3::pathloss::detail
{

Attributes
ModelHolder::AddHolderAttributes(TypeId tid, const char* modelHelp)
{
    // ns-3's accessors would keep the value's factory but lose its text.
    const auto set = [](ObjectBase* object, const AttributeValue& value) {
        dynamic_cast<ModelHolder&>(*object).SetValue(
            ChainValue(dynamic_cast<const ObjectFactoryValue&>(value)));
        return true;
    };
    const auto get = [](const ObjectBase* object, AttributeValue& value) {
        return dynamic_cast<const ModelHolder&>(*object).m_value->CopyTo(value);
    };
    return Attributes(tid.SetParent<LinkLossModel>().SetGroupName("PathLoss"))
        .AddAttribute("Model",
                      modelHelp,
                      ChainValue(),
                      MakeAccessor(set, get),
                      ChainValue::MakeChecker(tid.GetName() + "::Model"))
        .Number("Frequency",
                "The carrier frequency in Hz, passed on to the wrapped chain. 0: the wrapped "
                "models keep their own.",
                &ModelHolder::m_frequency,
                0,
                Unit::HERTZ,
                CARRIER_LIMITS.OrZero());
}

ModelHolder::ModelHolder()
    : m_value(std::make_unique<ChainValue>()),
      m_chain(std::make_unique<Chain>())
{
}

ModelHolder::~ModelHolder() = default;

void
ModelHolder::SetValue(const ChainValue& value)
{
    // A ready object is saved by ConfigStore as no model. Loading that must not take it away.
    if (!value.IsEmpty() || !m_value->IsEmpty())
    {
        const Ptr<PropagationLossModel> model = value.CreateModel();
        if (model && m_stream)
        {
            model->AssignStreams(*m_stream);
        }
        SetModel(model);
        *m_value = value;
        const std::string text = value.SerializeToString(nullptr);
        if (const auto hertz =
                text.empty() ? std::nullopt : detail::FindFrequency(DescribeChain(text)))
        {
            NotifyFrequencyGiven(*hertz); // This model's Frequency may overwrite it
        }
    }
}

void
ModelHolder::SetModel(Ptr<PropagationLossModel> model)
{
    *m_chain = Chain(model, this);
    *m_value = ChainValue();
    NotifyAttributeChanged();
}

Ptr<PropagationLossModel>
ModelHolder::GetModel() const
{
    return m_chain->GetHead();
}

bool
ModelHolder::IsOrderFree() const
{
    return m_chain->IsOrderFree();
}

double
ModelHolder::FindFrequency() const
{
    return m_frequency > 0 ? m_frequency : m_chain->FindFrequency();
}

std::vector<Chain*>
ModelHolder::GetNested() const
{
    return {m_chain.get()};
}

void
ModelHolder::Prepare()
{
    // The chain may have grown since the frequency was set.
    ModelHolder::NotifyAttributeChanged();
}

void
ModelHolder::NotifyAttributeChanged()
{
    LinkLossModel::NotifyAttributeChanged();
    if (m_frequency > 0)
    {
        m_chain->SetFrequency(m_frequency);
    }
}

int64_t
ModelHolder::DoAssignStreams(int64_t stream)
{
    m_stream = stream;
    return GetModel() ? GetModel()->AssignStreams(stream) : 0;
}

void
ModelHolder::DoDispose()
{
    SetModel(nullptr);
    LinkLossModel::DoDispose();
}

} // namespace ns3::pathloss::detail
