#include "views/pages/section.h"

#include "views/editors/tab_order.h"
#include "views/widgets/icons.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/preferences.h"
#include "views/widgets/widgets.h"

namespace nacre {

Section::Section(const QString& id, std::function<QWidget*()> makeContent)
    : m_makeContent(std::move(makeContent)), m_heading(textButton("chevron-right", {}, [this, id] {
          setOpen(!m_isOpen);
          QStringList open = preferences::openSections.get();
          open.removeAll(id);
          preferences::openSections.set(m_isOpen ? open << id : open);
      }))
{
    m_heading->setObjectName("section." + id);
    columnOf({m_heading}, this)->setAlignment(m_heading, Qt::AlignLeft);
    setOpen(preferences::openSections.get().contains(id));
}

void Section::setTitle(const QString& title)
{
    m_heading->setText(plainMenuText(title));
}

void Section::setOpen(bool open)
{
    if (std::exchange(m_isOpen, open) == open)
        return;
    if (!m_content)
        layout()->addWidget(m_content = m_makeContent());
    m_content->setVisible(open);
    m_heading->setIcon(iconNamed(open ? "chevron-down" : "chevron-right"));
    mendTabOrder(this);
    emit toggled();
}

} // namespace nacre
