#pragma once

#include "model/templates/instantiation.h"

#include <QMimeData>

namespace nacre {

class MainWindow;
class OpenDocument;

/// A template or a part of it, on its way from the library to a document.
class TemplateMimeData : public QMimeData
{
    Q_OBJECT

public:
    explicit TemplateMimeData(TemplatePart dragged);

    const TemplatePart part;
};

using SlotChoice = QSet<const Slot*>;

/// Adds the part at the destination as one undo step, with the optional elements that were chosen.
void insertPart(OpenDocument& open, const Destination& destination, const TemplatePart& part,
                const SlotChoice& chosen = {});
/// The same at the selection of the current document, or in a new one.
void insertAtSelection(MainWindow& window, const TemplatePart& part, const SlotChoice& chosen = {});

/// Adds the templates to the selected shell as one undo step, with the facts that it states
/// already.
void insertSet(MainWindow& window, const QString& title, const QList<TemplatePtr>& members);
void acceptTemplateDrops(MainWindow& window);

} // namespace nacre
