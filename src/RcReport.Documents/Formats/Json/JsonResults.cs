using System.Text.Encodings.Web;
using System.Text.Json;
using RcReport.Documents.Members.Laboratory;
using RcReport.Engine.Concrete;
using RcReport.Engine.Imports;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Laboratory;
using RcReport.Engine.Projects;
using RcReport.Engine.Studies;

namespace RcReport.Documents.Formats.Json;

/// <summary>Writes the results of `check --json`.</summary>
internal sealed class JsonResults(Utf8JsonWriter json, Phrasebook words, bool isBrief)
{
    /// <summary>Brief results have no wording and no formulas: they are what a report carries.</summary>
    public static void Write(Calculation calculation, Stream stream, Phrasebook words, bool isBrief = false)
    {
        using var json = new Utf8JsonWriter(
            stream,
            new()
            {
                Indented = !isBrief,
                NewLine = "\n",
                Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            }
        );
        json.WriteStartObject();
        json.WriteNumber("format", ProjectReader.Format);
        json.WriteString("status", Word(calculation.Status));
        var writer = new JsonResults(json, words, isBrief);
        writer.Objects("members", calculation.Members, writer.Write);
        writer.Objects("studies", calculation.Studies, writer.Write);
        writer.Objects("specimen_groups", calculation.SpecimenGroups, writer.Write);
        writer.Objects("imports", calculation.Project.File.Imports, writer.Write);
        json.WriteEndObject();
    }

    private static string Word(Enum value) => value.ToString().ToLowerInvariant();

    private static string NotationOf(Cage cage) =>
        cage.Stirrups?.ToString()
        ?? (cage.StirrupDiameter == 0 ? "none" : new BarSize(cage.StirrupDiameter).ToString());

    private void Write(Member member)
    {
        var result = member.Result;
        json.WriteString("id", member.Id);
        json.WriteString("code", member.Code);
        json.WriteString("status", Word(member.Status));
        json.WriteNumber("ratio", member.Ratio);
        if (result is BeamResult { Beam.Section: null, Prepared.Section.Shape: WebShape sized })
        {
            json.WriteString("section", FormattableString.Invariant($"{sized.Width.Value}x{sized.Height.Value}"));
        }

        ByZone("bars", result, WriteBars);
        ByZone("stirrups", result, cage => json.WriteStringValue(NotationOf(cage)), hasEndWidth: true);
        Objects("checks", result.Checks, Write);
        if (isBrief)
        {
            json.WriteStartObject("values");
            result.Steps.ToList().ForEach(step => Number(step.Id, step.Value / step.Unit.Exported.Scale));
            json.WriteEndObject();
            json.Flush();
            return;
        }

        Objects("steps", result.Steps, Write);
        Strings("warnings", result.Warnings.Select(warning => words.Of(warning).ToString()));
        Strings("not_checked", result.NotChecked.Select(item => words.Of(item).ToString()));
        Objects("references", result.References, reference =>
        {
            var scale = reference.Step.Unit.Exported.Scale;
            json.WriteString("id", reference.Step.Id);
            Number("value", reference.Value / scale);
            Number("recomputed", reference.Recomputed / scale);
            json.WriteString("finding", JsonNamingPolicy.SnakeCaseLower.ConvertName(reference.Finding.ToString()));
        });
        json.WriteString(
            "first_slip",
            result.References.FirstOrDefault(reference => reference.Finding == Finding.Slip)?.Step.Id
        );
        json.Flush();
    }

    private void Write(Check check)
    {
        json.WriteString("id", check.Id);
        if (!isBrief)
        {
            json.WriteString("label", words.Labels.Of(check).ToString());
        }

        json.WriteString("status", Word(check.Holds ? Status.Pass : Status.Fail));
        json.WriteNumber("ratio", check.Ratio);
        json.WriteString("source", check.Source.ToString());
    }

    private void Write(Step step)
    {
        json.WriteString("id", step.Id);
        json.WriteString("kind", Word(step.Kind));
        json.WriteString("label", words.Labels.Of(step).ToString());
        json.WriteString("symbol", step.Symbol);
        json.WriteString("formula", step.Formula is { } formula ? PlainFormula.Write(formula) : null);
        json.WriteString("substituted", step.Substituted is { } substituted ? PlainFormula.Write(substituted) : null);
        json.WriteString("printed", step.Printed.ToString());
        json.WriteString("printed_unit", step.Unit.Symbol);
        json.WriteNumber("value", (step.Value / step.Unit.Exported.Scale) + 0.0);
        json.WriteString("unit", step.Unit.Exported.Symbol);
        json.WriteString("source", step.Source.ToString());
        Strings("uses", step.Uses.Select(used => used.Id));
    }

    private void Write(StudyResult study)
    {
        json.WriteString("id", study.Study.Id);
        json.WriteString("member", study.Study.MemberId);
        Objects("variants", study.Rows, row =>
        {
            json.WriteStartObject("values");
            foreach (var (key, value) in study.Study.Keys.Zip(row.Values))
            {
                json.WriteString(key, value);
            }

            json.WriteEndObject();
            json.WriteString("status", Word(row.Status));
            Objects("results", study.Columns.Zip(row.Results), result =>
            {
                json.WriteString("id", result.First.Id);
                Number("value", result.Second.Value / result.First.Unit.Exported.Scale);
                json.WriteString("unit", result.First.Unit.Exported.Symbol);
                Number("difference_percent", 100 * result.Second.Difference);
            });
        });
    }

    private void Write(ForceTable table)
    {
        json.WriteString("file", table.File);
        json.WriteNumber("rows", table.RowCount);
        Objects("uncovered", table.Frames.Where(frame => !frame.IsCovered), frame =>
        {
            json.WriteString("story", frame.Storey);
            json.WriteString("frame", frame.Label);
        });
    }

    private void Write(SpecimenGroup group)
    {
        json.WriteString("id", group.Name);
        Strings("specimens", group.Specimens.Select(specimen => specimen.Identity.Id));
        Number("mass", group.Mass);
        Number("density", group.Density / Unit.KgPerM3.Scale);
        Number("saved_percent", 100 * group.Saved);
        Number("deflection_ratio", group.DeflectionRatio);
    }

    private void Number(string name, double? value)
    {
        if (value is { } known)
        {
            json.WriteNumber(name, known + 0.0);
        }
        else
        {
            json.WriteNull(name);
        }
    }

    /// <summary>A floor or a frame has its steel by type, and then by zone.</summary>
    private void ByZone(string name, MemberResult result, Action<Cage> write, bool hasEndWidth = false)
    {
        json.WritePropertyName(name);
        if (result is not BeamResult { Cages: var cages } beam)
        {
            json.WriteStartObject();
            foreach (var part in result.Parts)
            {
                ByZone(part.Book.Part!, part, write, hasEndWidth);
            }

            json.WriteEndObject();
            return;
        }

        if (cages.TryGetValue(Place.Member, out var only))
        {
            write(only);
            return;
        }

        json.WriteStartObject();
        foreach (var (zone, cage) in cages)
        {
            json.WritePropertyName(zone.ToString());
            write(cage);
        }

        if (hasEndWidth && beam.Beam.EndWidth is { } width)
        {
            json.WriteString("end_width", QuantityReader.Write(width, "mm"));
        }

        json.WriteEndObject();
    }

    private void WriteBars(Cage cage)
    {
        json.WriteStartObject();
        foreach (var face in Faces.Both)
        {
            json.WriteStartArray(face.Key());
            foreach (var layer in cage[face])
            {
                Write(layer);
            }

            json.WriteEndArray();
        }

        if (cage.Side is { } side)
        {
            json.WriteString("side", side.ToString());
        }

        json.WriteEndObject();
    }

    private void Write(Layer layer)
    {
        if (layer is { Bars: [var only], Depth: null })
        {
            json.WriteStringValue(only.ToString());
            return;
        }

        json.WriteStartObject();
        if (layer.GivenArea is { } area)
        {
            json.WriteString("area", QuantityReader.Write(area.Value, "mm2"));
        }
        else
        {
            Strings("bars", layer.Bars.Select(set => set.ToString()));
        }

        if (layer.Depth is { } depth)
        {
            json.WriteString("depth", QuantityReader.Write(depth.Value, "mm"));
        }

        json.WriteEndObject();
    }

    private void Objects<T>(string name, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            write(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private void Strings(string name, IEnumerable<string> items)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStringValue(item);
        }

        json.WriteEndArray();
    }
}
