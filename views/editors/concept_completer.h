#pragma once

#include "model/dictionaries/entry.h"

#include <QCompleter>

class QLineEdit;

namespace nacre {

class OpenDocument;

/// While the user types, offers what the document has, and then the properties of the dictionaries.
class ConceptCompleter : public QCompleter
{
    Q_OBJECT

public:
    struct Offer {
        QString label;
        QString text; ///< What the line gets.
    };
    enum class Completes : std::uint8_t { ToId, ToName };

    /// Becomes the line's completer and child.
    ConceptCompleter(const OpenDocument& open, QLineEdit& line, QList<Offer> own,
                     Completes completes);

    QString pathFromIndex(const QModelIndex& index) const override;
    /// The offers are filtered already, so each matches.
    QStringList splitPath(const QString&) const override { return {QString()}; }

signals:
    /// Without an entry for an offer of the document's own.
    void picked(const QString& text, const std::optional<nacre::dictionaries::Entry>& entry);

private:
    void offerFor(const QString& typed);

    const OpenDocument& m_open;
    QList<Offer> m_own;
    Completes m_completes;
    QList<dictionaries::Entry> m_hits;
};

} // namespace nacre
