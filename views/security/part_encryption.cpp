#include "views/security/part_encryption.h"

#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/package/part_names.h"
#include "model/storage/locking.h"
#include "model/storage/unlocking.h"
#include "views/security/checked_form.h"
#include "views/security/key_dialogs.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/job.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QListWidget>

namespace nacre {
namespace {

/// Begins with the selected File's attachment, or else with the submodel of the selection.
std::optional<PartsToLock> askForParts(OpenDocument& open)
{
    const PartsToLock offered = lockablePartsOf(open.document().snapshot());
    const Path current = open.current().path;
    const Attachment* currentFile =
        open.at(current).is(Class::File)
            ? open.document().package().findByValue(open.at(current).text(Attr::Value))
            : nullptr;
    CheckedForm dialog(open.widget(), Tr::tr("Encrypt Parts"),
                       Tr::tr("Tick what only some recipients may read. The rest of the package "
                              "opens without a key, and the names below stay readable."),
                       Tr::tr("Choose Recipients…"));
    auto* list = new QListWidget;
    list->setAccessibleName(Tr::tr("Parts to encrypt"));
    const auto addRow = [&](const QString& text, bool isTicked) {
        auto* item = new QListWidgetItem(oneLine(text), list);
        item->setCheckState(isTicked ? Qt::Checked : Qt::Unchecked);
        if (isTicked)
            list->setCurrentItem(item);
    };
    for (const Path& path : offered.submodels)
        addRow(Tr::tr("Submodel “%1”").arg(titleOf(open.at(path))),
               !currentFile && current.mid(0, 1) == path);
    for (const QString& name : offered.attachments)
        addRow(Tr::tr("Attachment “%1”").arg(fileNameOf(name)),
               currentFile && currentFile->part.name == name);
    dialog.form().addRow(list);

    PartsToLock chosen;
    const bool isChosen = dialog.run([&]() -> Result<> {
        for (int row = 0; row < list->count(); ++row) {
            if (list->item(row)->checkState() != Qt::Checked)
                continue;
            if (row < offered.submodels.size())
                chosen.submodels.append(offered.submodels[row]);
            else
                chosen.attachments.append(offered.attachments[row - offered.submodels.size()]);
        }
        if (chosen.submodels.isEmpty() && chosen.attachments.isEmpty())
            return Failure{Tr::tr("Tick at least one part.")};
        return Done{};
    });
    return isChosen ? std::optional(chosen) : std::nullopt;
}

struct StepTexts {
    QString name;
    QString success;
    QString failure;
};

void commitWithNotices(OpenDocument& open, const StepTexts& texts,
                       const std::function<Result<QList<Notice>>(Transaction&)>& action)
{
    Transaction change(open.document().snapshot());
    const Result<QList<Notice>> notices =
        runJob(open.widget(), texts.name, [&](const Progress&) { return action(change); });
    if (!notices) {
        showFailure(open.widget(), texts.failure, notices.failure());
        return;
    }
    open.document().commit(texts.name, change);
    open.say(texts.success);
    QStringList lines;
    for (const Notice& each : *notices)
        lines.append(each.message);
    if (!lines.isEmpty())
        showInformation(open.widget(), texts.success, bulletList(lines));
}

} // namespace

void encryptParts(OpenDocument& open)
{
    finishTyping();
    const std::optional<PartsToLock> chosen = askForParts(open);
    const std::optional<QList<Certificate>> recipients =
        chosen ? askForRecipients(open.widget(), {}) : std::nullopt;
    if (!recipients)
        return;
    commitWithNotices(open,
                      {Tr::tr("Encrypt parts"),
                       Tr::tr("Encrypted. The file on the disk follows when you save."),
                       Tr::tr("Nothing was encrypted.")},
                      [&](Transaction& change) { return lockParts(change, *chosen, *recipients); });
}

void decryptParts(OpenDocument& open)
{
    finishTyping();
    const std::optional<Identity> key = askForKeyToParts(open.widget());
    if (!key)
        return;
    commitWithNotices(open,
                      {Tr::tr("Decrypt parts"),
                       Tr::tr("Decrypted. Saving now writes the content in the clear."),
                       Tr::tr("Nothing was decrypted.")},
                      [&](Transaction& change) { return unlockParts(change, *key); });
}

} // namespace nacre
