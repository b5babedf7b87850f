using RcReport.Engine.Codes.Register;

namespace RcReport.Documents.Members.Common;

/// <summary>Puts a register's states, subjects and reasons into words.</summary>
internal sealed class ClauseWords(Phrasebook words)
{
    /// <summary>The state's name in JSON, and its key in the language files.</summary>
    public static string KeyOf(ClauseState state) =>
        state switch
        {
            ClauseState.Checked => "checked",
            ClauseState.NotApplicable => "not_applicable",
            _ => "engineer",
        };

    public Text StateOf(ClauseState state) => words[$"states.{KeyOf(state)}"];

    public Text Subjects(IEnumerable<Message> subjects) => Text.Join("; ", subjects.Select(words.Of));

    public Text Reasons(IEnumerable<Message> reasons) => Text.Join(" ", reasons.Select(words.Of));
}
