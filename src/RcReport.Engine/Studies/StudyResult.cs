using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Studies;

/// <summary>A chosen result: a step, a check's ratio, or with neither the member's ratio. It is described by the first variant that has it.</summary>
internal sealed record StudyColumn(string Id, Step? Step, Check? Check)
{
    /// <summary>The step is about the same thing, such as the same beam of a frame, in every variant.</summary>
    public bool HasOneRow { get; init; }

    public Unit Unit => Step?.Unit ?? Unit.None;
}

/// <summary>A result in N and mm, and its difference from the baseline as a share of it. Each is null where there is none.</summary>
internal readonly record struct StudyValue(double? Value, double? Difference);

internal sealed record StudyRow(IReadOnlyList<string> Values, Status Status, IReadOnlyList<StudyValue> Results);

/// <summary>The chosen results of every variant. A variant's baseline has the same values, but the first of the last key.</summary>
internal sealed class StudyResult
{
    private const string WholeMember = "ratio";

    public StudyResult(Study study, IReadOnlyList<MemberResult> variants, Reading reading)
    {
        Study = study;
        var (steps, checks) = (
            variants.Select(one => one.Steps.ToDictionary(step => step.Id)).ToList(),
            variants.Select(one => one.Checks.ToDictionary(check => check.Id)).ToList()
        );
        Columns =
        [
            .. study.Results.Select(result => new StudyColumn(
                result.Id,
                steps.Select(one => one.GetValueOrDefault(result.Id)).FirstOrDefault(step => step is not null),
                checks.Select(one => one.GetValueOrDefault(result.Id)).FirstOrDefault(check => check is not null)
            )
            {
                HasOneRow = steps.Select(one => one.GetValueOrDefault(result.Id)?.Row).Distinct().Count() == 1,
            }),
        ];
        foreach (
            var (column, (id, location)) in Columns
                .Zip(study.Results)
                .Where(one => one.First is { Step: null, Check: null, Id: not WholeMember })
        )
        {
            reading.Refuse(
                location,
                new(
                    "errors.unknown_step",
                    id,
                    study.MemberId,
                    Keywords.Nearest(column.Id, [.. steps[0].Keys, .. checks[0].Keys])
                )
            );
        }

        double? ValueOf(int variant, StudyColumn column) =>
            column.Id == WholeMember ? variants[variant].Ratio
            : column.Step is null ? checks[variant].GetValueOrDefault(column.Id)?.Ratio
            : steps[variant].GetValueOrDefault(column.Id)?.Value;
        Rows =
        [
            .. study.Variants.Select(
                (variant, i) =>
                {
                    var baseline = i - (i % study.LastCount);
                    return new StudyRow(
                        variant.Values,
                        variants[i].Status,
                        [
                            .. Columns.Select(column => new StudyValue(
                                ValueOf(i, column),
                                i == baseline || ValueOf(baseline, column) is not (not 0 and { } first)
                                    ? null
                                    : (ValueOf(i, column) - first) / Math.Abs(first)
                            )),
                        ]
                    );
                }
            ),
        ];
    }

    public Study Study { get; }

    public IReadOnlyList<StudyColumn> Columns { get; }

    public IReadOnlyList<StudyRow> Rows { get; }
}
