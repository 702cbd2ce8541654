#include "views/aid/live_advisor.h"

#include "model/base/tr.h"
#include "model/live/mapping_edits.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/meaning.h"
#include "model/product/joining.h"
#include "views/widgets/plain_text.h"

namespace nacre {
namespace {

QString sparklineOf(const QList<double>& numbers)
{
    constexpr QStringView bars = u"▁▂▃▄▅▆▇";
    if (numbers.size() < 2)
        return {};
    const auto [lowest, highest] = std::ranges::minmax(numbers);
    QString line;
    // Halved, so that the span cannot overflow.
    for (const double each : numbers)
        line +=
            bars[highest > lowest ? std::lround((each / 2 - lowest / 2) / (highest / 2 - lowest / 2)
                                                * (bars.size() - 1))
                                  : 0];
    return line;
}

QString ageOf(const QDateTime& time)
{
    const qint64 seconds = std::max<qint64>(time.secsTo(QDateTime::currentDateTime()), 0);
    return seconds < 120    ? QString("%1 s").arg(seconds)
           : seconds < 7200 ? QString("%1 min").arg(seconds / 60)
                            : QString("%L1 h").arg(seconds / 3600);
}

} // namespace

LiveAdvisor::LiveAdvisor(OpenDocument& open) : m_open(open), m_values(new live::LiveValues(&open))
{
    // However many values come, and so that ages count on when none does.
    m_repaint.setInterval(500);
    connect(&m_repaint, &QTimer::timeout, this, &Advisor::changed);
    connect(m_values, &live::LiveValues::rearranged, this, [this] {
        m_values->isConnected() ? m_repaint.start() : m_repaint.stop();
        QMetaObject::invokeMethod(this, &Advisor::changed, Qt::QueuedConnection);
    });
    connect(&open.document(), &Document::changed, this,
            [this] { m_values->follow(m_open.environment()); });
    m_values->follow(open.environment());
}

LiveAdvisor& LiveAdvisor::of(const OpenDocument& open)
{
    return *open.findChild<LiveAdvisor*>(QString(), Qt::FindDirectChildrenOnly);
}

QString LiveAdvisor::textOf(const Path& property, const live::Reading& reading) const
{
    if (!reading.value)
        return reading.hasAnswered() ? Tr::tr("No value") : Tr::tr("Waiting…");
    const Node& node = m_values->environment().at(property);
    const QString value = product::joinedFilled(
        {sparklineOf(reading.trend),
         oneLine(valueText(node.with(Attr::Value, *reading.value), m_open.display()), 24),
         oneLine(unitOf(node, m_open.document().resolver()), 12)},
        " ");
    return product::joinedFilled(
        {value, reading.isFresh() ? QString() : Tr::tr("stale"), ageOf(reading.time)});
}

QList<Badge> LiveAdvisor::badgesOf(const Path& path) const
{
    const live::Mapping* mapping = m_values->mappingOf(path);
    if (!mapping)
        return {};
    if (const std::optional<live::Reading> reading = m_values->readingOf(*mapping))
        return {
            {reading->error.isEmpty() && mapping->remark.isEmpty() ? Tone::Neutral : Tone::Warning,
             textOf(path, *reading)}};
    return {{mapping->remark.isEmpty() ? Tone::Neutral : Tone::Warning,
             mapping->datapoint.isEmpty() ? Tr::tr("not run") : Tr::tr("mapped")}};
}

QList<Mark> LiveAdvisor::marksOf(const Path& path) const
{
    const live::Mapping* mapping = m_values->mappingOf(path);
    if (!mapping)
        return {};
    if (const std::optional<live::Reading> reading = m_values->readingOf(*mapping))
        return {
            {path, Attr::Value,
             !reading->error.isEmpty() || !mapping->remark.isEmpty() ? Tone::Warning : Tone::Good,
             product::joinedFilled({Tr::tr("Live: %1").arg(textOf(path, *reading)), reading->error,
                                    mapping->remark})}};
    const Node& environment = m_values->environment();
    const QString source = mapping->datapoint.isEmpty()
                               ? QString()
                               : Tr::tr("It is mapped to the datapoint %1 of %2.")
                                     .arg(aid::exactNameOf(environment.at(mapping->datapoint)),
                                          titleOf(environment.at(mapping->assetInterface())));
    return {{path, std::nullopt, mapping->remark.isEmpty() ? Tone::Neutral : Tone::Warning,
             product::joinedFilled({source, mapping->remark}, " "), Tr::tr("Remove the Mapping"),
             [this, path] {
                 if (const live::Mapping* present = m_values->mappingOf(path))
                     m_open.document().perform(
                         Tr::tr("Remove the Mapping"),
                         [&](Transaction& change) { live::unmap(change, *present); });
             }}};
}

} // namespace nacre
