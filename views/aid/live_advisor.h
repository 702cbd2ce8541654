#pragma once

#include "model/live/live_values.h"
#include "views/extension/open_document.h"

namespace nacre {

/// Shows in the tree and on the pages which properties are mapped, and their live values.
class LiveAdvisor : public Advisor
{
    Q_OBJECT

public:
    explicit LiveAdvisor(OpenDocument& open);
    static LiveAdvisor& of(const OpenDocument& open);

    live::LiveValues& values() const { return *m_values; }
    QList<Mark> marksOf(const Path& path) const override;
    QList<Badge> badgesOf(const Path& path) const override;

private:
    /// Trend, value and age.
    QString textOf(const Path& property, const live::Reading& reading) const;

    OpenDocument& m_open;
    live::LiveValues* m_values;
    QTimer m_repaint;
};

} // namespace nacre
