#include "views/editors/concept_completer.h"

#include "views/editors/shared_dictionaries.h"
#include "views/extension/open_document.h"
#include "views/widgets/plain_text.h"

#include <QAbstractItemView>
#include <QLineEdit>
#include <QStandardItemModel>

namespace nacre {
namespace {

constexpr int offerTextRole = Qt::UserRole;
constexpr int hitRole = Qt::UserRole + 1;
constexpr qsizetype mostDictionaryOffers = 30;

} // namespace

ConceptCompleter::ConceptCompleter(const OpenDocument& open, QLineEdit& line, QList<Offer> own,
                                   Completes completes)
    : QCompleter(&line), m_open(open), m_own(std::move(own)), m_completes(completes)
{
    setModel(new QStandardItemModel(this));
    line.setCompleter(this);
    popup()->setMinimumWidth(line.fontMetrics().averageCharWidth() * 80);
    connect(&line, &QLineEdit::textEdited, this, &ConceptCompleter::offerFor);
    const auto pick = [this](const QModelIndex& index) {
        const QVariant hit = index.data(hitRole);
        emit picked(pathFromIndex(index),
                    hit.isValid() ? std::optional(m_hits.value(hit.toInt())) : std::nullopt);
    };
    connect(this, qOverload<const QModelIndex&>(&QCompleter::activated), this, pick);
    // Tab leaves the line with the highlighted name, and activates nothing.
    if (completes == Completes::ToName)
        connect(this, qOverload<const QModelIndex&>(&QCompleter::highlighted), this, pick);
    offerFor(line.text());
}

QString ConceptCompleter::pathFromIndex(const QModelIndex& index) const
{
    return index.data(offerTextRole).toString();
}

void ConceptCompleter::offerFor(const QString& typed)
{
    QList<QStandardItem*> items;
    const auto offer = [&](const QString& label, const QString& text) {
        items.append(new QStandardItem(oneLine(label)));
        items.last()->setData(text, offerTextRole);
    };
    for (const Offer& each : std::as_const(m_own)) {
        if (each.label.contains(typed, Qt::CaseInsensitive))
            offer(each.label, each.text);
    }
    const QString& language = m_open.display().language;
    m_hits = typed.trimmed().size() < 2
                 ? QList<dictionaries::Entry>()
                 : SharedDictionaries::of(m_open).library().search(
                       typed, dictionaries::Sought::Properties, mostDictionaryOffers);
    for (qsizetype index = 0; index < m_hits.size(); ++index) {
        const dictionaries::Entry& hit = m_hits[index];
        if (m_completes == Completes::ToId && m_open.document().resolver().find(hit.id))
            continue;
        offer(hit.label(language) + " · " + hit.dictionary + " · " + hit.id,
              m_completes == Completes::ToId ? hit.id
                                             : dictionaries::bestText(hit.names, language));
        items.last()->setData(index, hitRole);
    }
    auto& offers = static_cast<QStandardItemModel&>(*model());
    offers.clear();
    if (!items.isEmpty())
        offers.appendColumn(items);
}

} // namespace nacre
