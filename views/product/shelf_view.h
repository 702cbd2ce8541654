#pragma once

#include "model/product/documents.h"
#include "views/extension/open_document.h"

#include <QListView>

namespace nacre {

class ShelfModel;

/// A list of documents, each with its cover. Covers are rendered as they come into view.
class ShelfView : public QListView
{
public:
    explicit ShelfView(OpenDocument& open);

    void setDocuments(const QList<product::ProductDocument>& documents);
    /// One without an element if there is none.
    product::ProductDocument currentDocument() const;
    QSize sizeHint() const override;

private:
    ShelfModel* m_model;
};

} // namespace nacre
