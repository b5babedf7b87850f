using RcReport.Engine.Analysis;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>Lists what the analysis of a frame found: its beams' greatest forces, its sway, and its columns' forces.</summary>
internal sealed class FrameForceSteps(Worksheet book, FrameModel model, FrameAnalysis analysis)
{
    /// <summary>With more columns than this, those of a storey are listed as corner, edge and inner ones.</summary>
    private const int MaximumColumnsListed = 40;

    /// <summary>A force (N) or a moment (N·mm) below this is floating-point dust.</summary>
    private const double Negligible = 1e-2;

    /// <param name="withColumns">False where the columns are designed, and their own sheets list their forces.</param>
    public void Record(bool withColumns)
    {
        RecordBeams();
        RecordSways();
        if (withColumns)
        {
            RecordColumns();
        }
    }

    private static double Cleaned(double force) => Math.Abs(force) < Negligible ? 0 : force;

    private void RecordBeams()
    {
        foreach (var beams in model.Beams.GroupBy(beam => beam.Line.Along))
        {
            var letter = beams.Key.Letter();
            var sheet = book.Open($"analysis.{letter}", "frame_forces");
            void RecordGreatest(string name, Unit unit, Func<StrutEnvelope, double> force)
            {
                // Rounded, so that the first of several equal beams is named.
                double ForceIn(FrameBeam beam) => force(analysis.EnvelopeOf(beam));
                var worst = beams.MaxBy(beam => Math.Round(ForceIn(beam)))!;
                sheet.For("", worst.Name, $"_{letter}").Analysis(name, Cleaned(ForceIn(worst)), unit);
            }

            RecordGreatest("M_neg", Unit.KNm, envelope => envelope.Greatest(envelope.Hogging));
            RecordGreatest("M_pos", Unit.KNm, envelope => envelope.Greatest(envelope.Sagging));
            RecordGreatest("V", Unit.KN, envelope => envelope.Greatest(envelope.Shear));
        }
    }

    private void RecordSways()
    {
        var sheet = book.Open("sway", "frame_forces");
        foreach (var (loadCase, direction, sway) in analysis.Sways)
        {
            var caption = new Message("captions.along", loadCase.Caption(), direction.ToString());
            sheet.For($"_{loadCase}{direction.Letter()}", caption).Analysis("roof", sway, Unit.Mm, "delta");
        }
    }

    /// <summary>Compression is positive. Each force is the worst of its own, so they need not act together.</summary>
    private void RecordColumns()
    {
        var table = book.Open("columns").Table("tables.column");
        var isEachListed = model.Columns.Count <= MaximumColumnsListed;
        string LabelOf(FrameColumn column) => isEachListed ? column.GridName : PositionOf(column);
        foreach (var alike in model.Columns.GroupBy(column => (column.Storey, Label: LabelOf(column))))
        {
            var label = alike.Key.Label;
            var storey = alike.Key.Storey + 1;
            object name = isEachListed ? label : new Message($"captions.{label}_columns");
            var row = table.Row(
                FormattableString.Invariant($"_{label}_{storey}"),
                new("captions.at_storey", name, storey)
            );

            var envelopes = alike.Select(column => analysis.Envelopes[column.Strut]).ToList();
            var mainMoment = envelopes.Max(one => Math.Max(one.Greatest(one.Sagging), one.Greatest(one.Hogging)));
            row.Analysis("Pu_max", Cleaned(envelopes.Max(one => one.Compression)), Unit.KN);
            row.Analysis("Pu_min", Cleaned(-envelopes.Max(one => one.Tension)), Unit.KN);
            row.Analysis("Mu_x", Cleaned(mainMoment), Unit.KNm);
            row.Analysis("Mu_y", Cleaned(envelopes.Max(one => one.WeakMoment)), Unit.KNm);
        }
    }

    /// <summary>Along an axis, it has no span on one of its sides.</summary>
    private bool IsOutermost(FrameColumn column, Axis axis) =>
        model.BeamsOn(column, axis).Count(beam => !beam.Span.IsCantilever) < 2;

    private string PositionOf(FrameColumn column) =>
        (IsOutermost(column, Axis.X), IsOutermost(column, Axis.Y)) switch
        {
            (true, true) => "corner",
            (false, false) => "inner",
            _ => "edge",
        };
}
