using Scriban;
using Scriban.Runtime;
using Scriban.Syntax;

namespace RcReport.Documents.Templating;

/// <summary>The values and functions that one template sees.</summary>
internal sealed class TemplateModel
{
    private readonly ScriptObject names = [];
    private readonly Phrasebook words;

    public TemplateModel(Phrasebook words)
    {
        this.words = words;
        Function("t", Say);
        Function("page", arguments => new NewPage(words.Of(arguments[0])));
    }

    /// <summary>The error of a template that asks for a table, a figure or wording that does not exist.</summary>
    public static ArgumentException Unknown(string what, object[] arguments) =>
        new($"There is no {what} '{arguments.FirstOrDefault()}'.");

    public void Value(string name, object? value) => names.SetValue(name, value, readOnly: true);

    public void Function(string name, Func<object[], object?> function) => Value(name, new TemplateFunction(function));

    /// <summary>The wording of a key, which is the first argument, filled in with the others.</summary>
    public Text Say(object[] arguments) =>
        arguments is [string key, ..] && words.Find(key) is not null
            ? words[key, arguments[1..]]
            : throw Unknown("wording", arguments);

    /// <summary>Runs a template, after parts.sbn has defined its functions.</summary>
    public List<Block> Render(string template)
    {
        var context = new MarkdownContext(words);
        Function("include", arguments => Include(context, arguments));
        try
        {
            return context.Render([words.Templates.Parsed("parts"), words.Templates.Parsed(template)], names);
        }
        catch (ScriptRuntimeException fault) when (fault.GetBaseException() is TemplateException inner)
        {
            // A part's template failed, and has said where.
            throw inner;
        }
        catch (ScriptRuntimeException fault) when (words.Templates.HasOwnTemplates)
        {
            // With the built-in templates alone, it is a fault of the program.
            throw TemplateSet.ErrorAt(fault.Span, template, fault.OriginalMessage);
        }
    }

    /// <summary>Only a template of the set can be included, by its name without ".sbn". It prints itself.</summary>
    private object? Include(MarkdownContext context, object[] arguments)
    {
        if (arguments is not [string name] || !words.Templates.Has(name))
        {
            throw Unknown("template", arguments);
        }

        context.Include(words.Templates.Parsed(name));
        return null;
    }

    /// <summary>Passes a call's arguments on as they are, with no reflection.</summary>
    private sealed class TemplateFunction(Func<object[], object?> function) : IScriptCustomFunction
    {
        public int RequiredParameterCount => 0;

        public int ParameterCount => 1;

        public ScriptVarParamKind VarParamKind => ScriptVarParamKind.Direct;

        public Type ReturnType => typeof(object);

        public ScriptParameterInfo GetParameterInfo(int index) => new(typeof(object), "arguments");

        public object? Invoke(
            TemplateContext context,
            ScriptNode? callerContext,
            ScriptArray arguments,
            ScriptBlockStatement? blockStatement
        ) => function([.. arguments!]);

        public ValueTask<object?> InvokeAsync(
            TemplateContext context,
            ScriptNode? callerContext,
            ScriptArray arguments,
            ScriptBlockStatement? blockStatement
        ) => new(Invoke(context, callerContext, arguments, blockStatement));
    }
}
