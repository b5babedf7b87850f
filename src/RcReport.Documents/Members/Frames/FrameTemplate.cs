using RcReport.Documents.Members.Common;
using RcReport.Documents.Templating;
using RcReport.Engine.Members.Frames;

namespace RcReport.Documents.Members.Frames;

/// <summary>What frame.sbn places.</summary>
internal sealed class FrameTemplate(FrameResult result, Printing printing) : MemberTemplate(result, printing)
{
    private readonly FrameResult result = result;

    protected override string Name => "frame";

    protected override void Describe(TemplateModel model)
    {
        model.Value("base", Words[$"supports.{result.Frame.Base}"]);
        model.Value("joints", result.Model.Space.Joints.Count);
        model.Value("struts", result.Model.Space.Struts.Count);
        model.Value("is_plane", result.Model.X.Length == 1 || result.Model.Y.Length == 1);
        model.Value("has_sway", result.Analysis.Sways.Count > 0);
    }

    protected override Table? Table(string name) =>
        name switch
        {
            "types" => Types(),
            _ => null,
        };

    protected override IEnumerable<Illustration> Drawings(string name, Group? group) =>
        name switch
        {
            "axonometric" => [new FrameFigures(Type, result).Axonometric()],
            "plans" => new FrameFigures(Type, result).Plans(),
            "frame_moments" => new FrameMoments(Type, result).Draw(),
            _ => [],
        };

    private Table Types() =>
        new(
            [
                Words.Column("type"),
                Words.Column("section"),
                Words.Column("span", Align.Centre),
                Words.Column("lines"),
                Words.Column("storeys"),
                Words.Column("count", Align.Right),
            ],
            [
                .. result
                    .Types.Select(type => (Type: type, Beams: result.BeamsOf(type).ToList()))
                    .Select(one =>
                        (IReadOnlyList<Cell>)
                            [
                                one.Type.Name,
                                Words.Of(one.Type.Shape),
                                Words.Numbers.In(one.Type.Length, Unit.M),
                                string.Join(", ", one.Beams.Select(beam => beam.Line).Distinct()),
                                Numbers.Ranges(one.Beams.Select(beam => beam.Storey + 1)),
                                Words.Of(one.Beams.Count),
                            ]
                    ),
            ]
        );
}
