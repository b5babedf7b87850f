using System.Text.Json.Nodes;
using RcReport.Documents.Cad;
using RcReport.Documents.Layout;
using RcReport.Documents.Members.Common;
using RcReport.Engine.Members.Slabs.Strips;
using RcReport.Engine.Members.Stairs;
using RcReport.Engine.Members.Stairs.Detailing;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Stairs;

/// <summary>Presents a stair.</summary>
internal sealed class StairPresenter : Presenter<StairResult>
{
    public override IReadOnlyList<string> TemplateNames => ["stair"];

    public override IReadOnlyList<string> TableNames => ["schedule", "bending"];

    public override MemberTemplate TemplateOf(StairResult member, Printing printing) =>
        new StairTemplate(member, printing);

    public override SummaryRow SummaryOf(StairResult member, Phrasebook words) =>
        member.Cage is { } cage
            ? new(
                AnswerTo(member, "section", words),
                NameOf(cage.Layers.Top, words),
                NameOf(cage.Layers.Bottom, words),
                Text.Empty
            )
            : SummaryRow.WithoutBars(words["stairs.name"]);

    public override DesignBasis BasisOf(StairResult member)
    {
        var materials = member.Checked?.Prepared.Strip.Materials;
        var used = materials is null
            ? null
            : new UsedMaterials(
                member.Identity.Code.Name,
                materials.Fc.Value,
                materials.Fy.Value,
                null,
                materials.Cover.Value
            );
        return new(used, ForceSource.Other) { Subject = Subject.Slabs };
    }

    public override ISchedules? SchedulesOf(StairResult member, Typesetter typesetter) =>
        member.Cage is { } cage ? new StairSchedules(typesetter, cage) : null;

    public override IReadOnlyList<CadDetail> DrawingsOf(StairResult member, Typesetter typesetter)
    {
        if (member.Cage is not { } cage)
        {
            return [];
        }

        var words = typesetter.Words;
        var stair = member.Stair;
        var note = words[
            "stairs.drawing_note",
            new Amount(cage.Thickness, Unit.Mm),
            new Amount(stair.Width.Value, Unit.Mm),
            new Amount(stair.Cover, Unit.Mm),
            stair.Riser.Value,
            stair.Going.Value
        ];
        return
        [
            new(words["stairs.long_section"], StairDetail.Draw(typesetter, cage)) { Note = note },
            new(words["sheet.bending"], TableDetail.Draw(typesetter, new StairSchedules(typesetter, cage).InWords())),
        ];
    }

    public override IReadOnlyList<Illustration> PreviewOf(StairResult member, Typesetter typesetter) =>
        member is { Cage: { } cage, Checked: { } built }
            ?
            [
                StairFigure.Draw(typesetter, member.Stair, cage.Thickness, cage),
                StairMomentFigure.Draw(typesetter, built.Prepared),
            ]
            : [];

    public override IReadOnlyList<Illustration> OutlineOf(
        StairResult member,
        Typesetter typesetter,
        Func<string, bool> isTyped
    ) => [];

    /// <summary>The thickness and the bars as a project file would give them, and the bar list.</summary>
    public override JsonObject JsonOf(StairResult member)
    {
        if (member.Cage is not { } cage)
        {
            return [];
        }

        return new()
        {
            ["thickness"] = cage.Thickness,
            ["bars"] = new JsonObject
            {
                ["bottom"] = cage.Layers.Bottom.ToString(),
                ["top"] = cage.Layers.Top.ToString(),
                ["distribution"] = cage.Layers.Distribution.ToString(),
            },
            ["schedule"] = new JsonArray([.. cage.Bars.Select(RowOf)]),
        };
    }

    public override bool LeavesOpen(StairResult member, string asked) =>
        asked switch
        {
            "section" => member.Stair.Thickness is null,
            "bars" => member.Stair.Bars.All.Any(bars => !bars.IsComplete),
            _ => false,
        };

    public override Text AnswerTo(StairResult member, string asked, Phrasebook words) =>
        (asked, member.Cage) switch
        {
            ("section", { } cage) => words["stairs.summary", cage.Thickness],
            ("bars", { } cage) => words[
                "stairs.bars",
                NameOf(cage.Layers.Bottom, words),
                NameOf(cage.Layers.Top, words),
                NameOf(cage.Layers.Distribution, words)
            ],
            _ => Text.Empty,
        };

    public override IProjectTopic? TopicOf(Calculation calculation) => null;

    private static Text NameOf(SpacedBars bars, Phrasebook words) => words.Numbers.InText(bars.ToString());

    /// <summary>Points are [x, y] in the long section: along the plan from support A, and upward from the lower floor.</summary>
    private static JsonObject RowOf(StairBar bar)
    {
        static JsonArray Listed(IEnumerable<Point> points) =>
            new([.. points.Select(point => new JsonArray(Math.Round(point.X, 1) + 0.0, Math.Round(point.Y, 1) + 0.0))]);

        var isAcross = bar.Role == StairRole.Distribution;
        return new()
        {
            ["mark"] = bar.Mark,
            ["face"] = bar.Role.ToString().ToLowerInvariant(),
            ["size"] = bar.Bars.Size.ToString(),
            ["spacing"] = bar.Bars.Spacing,
            ["count"] = bar.Count,
            [isAcross ? "places" : "path"] = Listed(isAcross ? bar.Places : bar.Path),
            ["ends"] = new JsonArray(bar.Start.ToString().ToLowerInvariant(), bar.End.ToString().ToLowerInvariant()),
            ["length"] = bar.Length,
            ["mass"] = Math.Round(bar.Mass, 2),
        };
    }
}
