#include "views/product/shelf_view.h"

#include "model/base/tr.h"
#include "views/previews/rendering.h"
#include "views/product/product_page.h"
#include "views/widgets/icons.h"
#include "views/widgets/plain_text.h"

#include <QCache>
#include <QPainter>
#include <QStyledItemDelegate>

namespace nacre {
namespace {

constexpr QSize coverSize(46, 62);
constexpr int shelfMargin = 6;
enum ShelfRole { ClassRole = Qt::UserRole, DetailsRole, CoverRole };

class ShelfDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex&) const override
    {
        return {coverSize.width(),
                std::max(coverSize.height(), 4 * option.fontMetrics.height()) + 2 * shelfMargin};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override
    {
        const bool isSelected = option.state.testFlag(QStyle::State_Selected);
        const QRect area =
            option.rect.adjusted(shelfMargin, shelfMargin, -shelfMargin, -shelfMargin);
        painter->save();
        if (isSelected)
            painter->fillRect(option.rect, option.palette.highlight());
        paintCover(*painter, QRect(area.topLeft(), coverSize),
                   index.data(CoverRole).value<QImage>());
        QRect room = area.adjusted(coverSize.width() + 2 * shelfMargin, 0, 0, 0);
        QFont bold = option.font;
        bold.setBold(true);
        painter->setFont(bold);
        painter->setPen(
            option.palette.color(isSelected ? QPalette::HighlightedText : QPalette::Text));
        paintLines(*painter, room, index.data().toString(), 2);
        painter->setFont(option.font);
        if (!isSelected)
            painter->setPen(option.palette.color(QPalette::PlaceholderText));
        paintLines(*painter, room, index.data(ClassRole).toString(), 1);
        paintLines(*painter, room, index.data(DetailsRole).toString(), 1);
        painter->restore();
    }

private:
    static void paintCover(QPainter& painter, const QRect& room, const QImage& cover)
    {
        if (cover.isNull()) {
            iconNamed("kinds/File").paint(&painter, room.adjusted(8, 8, -8, -8));
            return;
        }
        QRect target({}, cover.size().scaled(room.size(), Qt::KeepAspectRatio));
        target.moveCenter(room.center());
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.fillRect(target, Qt::white);
        painter.drawImage(target, cover);
        painter.setPen(Qt::gray);
        painter.drawRect(target.adjusted(0, 0, -1, -1));
    }

    /// Takes the lines that it paints from the top of `room`.
    static void paintLines(QPainter& painter, QRect& room, QString text, int lines)
    {
        const QFontMetrics metrics = painter.fontMetrics();
        for (; lines > 0 && !text.isEmpty(); --lines) {
            QString line = metrics.elidedText(text, Qt::ElideRight, room.width());
            const qsizetype gap = line == text || lines == 1 ? -1 : line.lastIndexOf(' ');
            if (gap > 0)
                line = text.first(gap);
            painter.drawText(room, Qt::TextSingleLine | Qt::AlignTop, line);
            room.setTop(room.top() + metrics.height());
            text = gap > 0 ? text.sliced(gap + 1) : QString();
        }
    }
};

} // namespace

class ShelfModel : public QAbstractListModel
{
public:
    ShelfModel(OpenDocument& open, QObject* parent) : QAbstractListModel(parent), m_open(open) {}

    const QList<product::ProductDocument>& documents() const { return m_documents; }

    void setDocuments(const QList<product::ProductDocument>& documents)
    {
        const bool isAsLong = documents.size() == m_documents.size();
        if (!isAsLong)
            beginResetModel();
        m_documents = documents;
        if (isAsLong)
            announceDocuments();
        else
            endResetModel();
    }

    int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_documents.size());
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        if (!index.isValid())
            return {};
        const product::ProductDocument& document = m_documents[index.row()];
        switch (role) {
        case Qt::DisplayRole:
            return oneLine(document.title);
        case Qt::ToolTipRole:
            return plainToolTip(document.title + '\n' + document.details());
        case ClassRole:
            return oneLine(document.className);
        case DetailsRole:
            return oneLine(document.details());
        case CoverRole:
            return coverOf(document);
        default:
            return {};
        }
    }

private:
    struct Cover {
        Part part;
        QImage image;
    };

    QImage coverOf(const product::ProductDocument& document) const
    {
        const product::Source source = sourceOf(m_open);
        std::optional<Part> part = source.partOf(document.preview);
        if (!part)
            part = source.partOf(document.files.value(0));
        if (!part)
            return {};
        const QString key = part->name + QString::number(document.element.node.lineage());
        if (const Cover* known = m_covers[key]; known && known->part == *part)
            return known->image;
        // One at a time: the repaint after each asks for the next one that is still in view.
        if (!std::exchange(m_isRendering, true))
            renderCover(key, *part);
        return {};
    }

    void renderCover(const QString& key, const Part& part) const
    {
        // Only the cache changes, and the views are told of it.
        auto* self = const_cast<ShelfModel*>(this);
        computeFor(
            self, [part] { return renderPart(part, 0, coverSize * 2).image; },
            [self, key, part](const QImage& image) {
                self->m_covers.insert(key, new Cover{part, image});
                self->m_isRendering = false;
                self->announceDocuments();
            });
    }

    void announceDocuments()
    {
        if (!m_documents.isEmpty())
            emit dataChanged(index(0), index(rowCount({}) - 1));
    }

    OpenDocument& m_open;
    QList<product::ProductDocument> m_documents;
    QCache<QString, Cover> m_covers{300};
    mutable bool m_isRendering = false;
};

ShelfView::ShelfView(OpenDocument& open) : m_model(new ShelfModel(open, this))
{
    setAccessibleName(Tr::tr("Documents"));
    setModel(m_model);
    setItemDelegate(new ShelfDelegate(this));
    setUniformItemSizes(true);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

void ShelfView::setDocuments(const QList<product::ProductDocument>& documents)
{
    const int row = currentIndex().row();
    m_model->setDocuments(documents);
    if (!currentIndex().isValid() && !documents.isEmpty())
        setCurrentIndex(m_model->index(std::clamp(row, 0, m_model->rowCount({}) - 1)));
}

product::ProductDocument ShelfView::currentDocument() const
{
    return m_model->documents().value(currentIndex().row());
}

QSize ShelfView::sizeHint() const
{
    return {fontMetrics().averageCharWidth() * 36, roomOnPage(*this)};
}

} // namespace nacre
