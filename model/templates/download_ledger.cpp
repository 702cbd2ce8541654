#include "model/templates/download_ledger.h"

#include "model/base/atomic_file.h"
#include "model/base/input_file.h"
#include "model/templates/release.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace nacre {
namespace {

constexpr int ledgerVersion = 2;
constexpr const char* ledgerName = "downloads.cache";

QByteArray contentOrNothing(const QString& path)
{
    const Result<QByteArray> bytes = readWholeFile(path);
    return bytes ? *bytes : QByteArray();
}

} // namespace

DownloadLedger::DownloadLedger(const QString& storeFolder) : m_folder(storeFolder)
{
    const QJsonDocument stored =
        QJsonDocument::fromJson(contentOrNothing(m_folder.filePath(ledgerName)));
    if (stored["version"] == ledgerVersion) {
        m_files = stored["files"].toObject();
        m_unrepaired = stored["unrepaired"].toVariant().toStringList();
    } else if (stored["version"] == 1) {
        for (const auto& names : stored["files"].toObject())
            m_unrepaired += names.toVariant().toStringList();
        m_unrepaired.removeDuplicates();
    }
}

QStringList DownloadLedger::namesFrom(const QString& path, const QString& hash) const
{
    const QStringList names = m_files[path]["names"].toVariant().toStringList();
    const auto isStored = [&](const QString& name) { return m_folder.exists(name + ".json"); };
    return m_files[path]["hash"] == hash && std::ranges::all_of(names, isStored) ? names
                                                                                 : QStringList();
}

Result<> DownloadLedger::record(const QString& path, const QString& hash, const QStringList& names)
{
    m_files.insert(path, QJsonObject{{"hash", hash}, {"names", QJsonArray::fromStringList(names)}});
    return save();
}

Result<> DownloadLedger::beginRepair()
{
    for (const QString& name : std::as_const(m_unrepaired)) {
        const QByteArray content = contentOrNothing(m_folder.filePath(name + ".json"));
        if (content.isEmpty() || m_folder.exists(name + ".before"))
            continue;
        if (Result<> kept = writeAtomically(m_folder.filePath(name + ".before"), content); !kept)
            return kept;
    }
    return Done{};
}

Result<> DownloadLedger::finishRepair(const QStringList& names)
{
    if (m_unrepaired.isEmpty())
        return Done{};
    for (const QString& name : std::as_const(m_unrepaired)) {
        const QByteArray before = contentOrNothing(m_folder.filePath(name + ".before"));
        const bool isPublished = std::ranges::any_of(names, [&](const QString& each) {
            return StoredName::parse(each).hash == StoredName::parse(name).hash
                   && contentOrNothing(m_folder.filePath(each + ".json")) == before;
        });
        const bool isReplaced = names.contains(name);
        if (isPublished && !isReplaced)
            m_folder.remove(name + ".json");
        if (!isPublished && isReplaced && !before.isEmpty()) {
            if (Result<> kept = writeAtomically(m_folder.filePath(name + "-edited.json"), before);
                !kept)
                return kept;
        }
        m_folder.remove(name + ".before");
    }
    m_unrepaired.clear();
    return save();
}

Result<> DownloadLedger::save() const
{
    const QJsonObject ledger{{"version", ledgerVersion},
                             {"files", m_files},
                             {"unrepaired", QJsonArray::fromStringList(m_unrepaired)}};
    return writeAtomically(m_folder.filePath(ledgerName), QJsonDocument(ledger).toJson());
}

} // namespace nacre
