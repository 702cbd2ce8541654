#include "views/product/time_series_page.h"

#include "model/base/tr.h"
#include "views/product/product_page.h"
#include "views/product/time_series_chart.h"
#include "views/widgets/banner.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QComboBox>

namespace nacre {
namespace {

/// All that a chart depends on.
struct RecordSources {
    Value elements;
    Value concepts;
    Package package;
    std::optional<QString> language;

    bool isSameAs(const RecordSources& other) const
    {
        return language == other.language && isSame(elements, other.elements)
               && isSame(concepts, other.concepts) && package == other.package;
    }
};

class TimeSeriesPage : public QWidget
{
public:
    TimeSeriesPage(OpenDocument& open, const Path& submodel) : m_open(open), m_submodel(submodel)
    {
        m_choice->setAccessibleName(Tr::tr("Segment"));
        m_choice->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        rowOf({textButton({}, Tr::tr("Zoom In"), [this] { m_chart->zoom(2); }),
               textButton({}, Tr::tr("Zoom Out"), [this] { m_chart->zoom(0.5); }),
               textButton({}, Tr::tr("Show All"), [this] { m_chart->showAll(); })},
              m_zoom);
        columnOf({m_message, m_chart, m_hint}, this)
            ->insertLayout(0, rowOf({m_choice, nullptr, m_zoom}));
        showMessage(Tr::tr("Reading the records…"));
        connect(m_choice, &QComboBox::activated, this, [this] {
            showMessage(Tr::tr("Reading the records…"));
            readRecords();
        });
        followProduct(
            this, open, submodel,
            [submodel](const product::Source& source) {
                return product::segmentsOf(source, source.at(submodel));
            },
            [this](const QList<product::Segment>& segments) { showSegments(segments); });
    }

private:
    void showSegments(const QList<product::Segment>& segments)
    {
        // Typing into the submodel's description must not read a large file again and again.
        const RecordSources sources{m_open.at(m_submodel).value(Attr::SubmodelElements),
                                    m_open.environment().value(Attr::ConceptDescriptions),
                                    m_open.document().package(), m_open.display().language};
        if (std::exchange(m_sources, sources).isSameAs(sources))
            return;
        const int chosen = m_choice->currentIndex();
        m_segments = segments;
        m_choice->clear();
        for (const product::Segment& segment : segments)
            m_choice->addItem(oneLine(segment.name, 50));
        m_choice->setCurrentIndex(chosen < m_choice->count() ? std::max(chosen, 0) : 0);
        m_choice->setHidden(segments.isEmpty());
        readRecords();
    }

    void readRecords()
    {
        const auto read =
            [source = sourceOf(m_open), submodel = m_submodel,
             segment = m_segments.value(m_choice->currentIndex())]() -> Result<product::Series> {
            if (!segment.element)
                return Failure{Tr::tr("This time series has no segments yet.")};
            return product::readSeries(source, source.at(submodel), segment);
        };
        computeFor(m_chart, read, [this](const Result<product::Series>& series) {
            series ? showSeries(*series) : showMessage(series.failure().message());
        });
    }

    void showMessage(const QString& text)
    {
        m_message->setMessage(Tone::Neutral, oneLine(text, 600));
        m_message->show();
        for (QWidget* widget : std::initializer_list<QWidget*>{m_chart, m_zoom, m_hint})
            widget->hide();
    }

    void showSeries(const product::Series& series)
    {
        m_chart->setSeries(series);
        QStringList remarks;
        for (const QString& remark : series.remarks)
            remarks.append(oneLine(remark));
        m_message->setMessage(Tone::Neutral,
                              remarks.size() > 1 ? bulletList(remarks) : remarks.value(0));
        m_message->setHidden(series.remarks.isEmpty());
        m_hint->setText(
            Tr::tr("Records: %L1. Drag across the chart to zoom in, and double-click to see all.")
                .arg(series.times.size()));
        for (QWidget* widget : std::initializer_list<QWidget*>{m_chart, m_zoom, m_hint})
            widget->show();
    }

    OpenDocument& m_open;
    Path m_submodel;
    RecordSources m_sources;
    QList<product::Segment> m_segments;
    QComboBox* m_choice = new QComboBox;
    QWidget* m_zoom = new QWidget;
    Banner* m_message = new Banner(Tone::Neutral, {});
    TimeSeriesChart* m_chart = new TimeSeriesChart;
    QLabel* m_hint = quietLabel();
};

} // namespace

QWidget* makeTimeSeriesPage(OpenDocument& open, const Path& submodel)
{
    return new TimeSeriesPage(open, submodel);
}

} // namespace nacre
