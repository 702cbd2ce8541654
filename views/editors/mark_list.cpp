#include "views/editors/mark_list.h"

#include "views/widgets/banner.h"
#include "views/widgets/widgets.h"

namespace nacre {

MarkList::MarkList()
{
    columnOf({}, this)->setSpacing(2);
    hide();
}

void MarkList::setMarks(const QList<Mark>& marks)
{
    // The Problems panel has the rest.
    constexpr qsizetype mostShown = 4;
    const auto wording = [](const Mark& mark) { return mark.message + mark.fixLabel; };
    const QList<Mark> before = std::exchange(m_marks, marks.mid(0, mostShown));
    if (std::ranges::equal(before, m_marks, {}, wording, wording))
        return;
    std::ranges::for_each(std::exchange(m_banners, {}), retire);
    for (qsizetype index = 0; index < m_marks.size(); ++index) {
        auto* banner = new Banner(m_marks[index].tone, m_marks[index].message);
        if (m_marks[index].fix) {
            const auto fix = [this, index] {
                if (const Mark mark = m_marks.value(index); mark.fix)
                    mark.fix();
            };
            banner->addButtonBelow(m_marks[index].fixLabel, fix)->setFocusPolicy(Qt::NoFocus);
        }
        m_banners.append(banner);
        layout()->addWidget(banner);
    }
    setVisible(!m_marks.isEmpty());
}

} // namespace nacre
