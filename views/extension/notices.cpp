#include "views/extension/notices.h"

#include "model/base/tr.h"
#include "views/widgets/banner.h"
#include "views/widgets/dialogs.h"

namespace nacre {

void announceNotices(OpenDocument& open, const QString& summary, const QList<Notice>& notices)
{
    if (notices.isEmpty())
        return;
    QStringList lines;
    for (const Notice& notice : notices)
        lines.append(notice.message);
    auto* banner = new Banner(Tone::Neutral, summary);
    banner->addButton(Tr::tr("Details"), [&open, summary, lines] {
        showInformation(open.widget(), summary, bulletList(lines, 30));
    });
    banner->addCloseButton();
    open.addBanner(banner);
}

void announceLoss(OpenDocument& open, const QString& message)
{
    auto* banner = new Banner(Tone::Warning, message);
    banner->addCloseButton();
    open.addBanner(banner);
}

} // namespace nacre
