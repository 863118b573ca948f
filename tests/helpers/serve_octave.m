function serve_octave()
    % Reads a length and an expression of that length, and answers in one line of Python.
    warning('off', 'twosphere:wideMinGap');
    while true
        count = fscanf(stdin, '%d', 1);
        if isempty(count)
            return
        end
        expression = fread(stdin, count + 1, 'char=>char')';
        try
            answer = as_python(eval(strtrim(expression)));
        catch failure
            answer = sprintf('Error("%s", "%s")', failure.identifier, undo_string_escapes(failure.message));
        end
        fprintf('%s\n', answer);
        fflush(stdout);
    end
end

function text = as_python(value)
    if isstruct(value)
        parts = cellfun(@(name) sprintf('"%s": %s', name, as_python(value.(name))), ...
                        fieldnames(value)', 'UniformOutput', false);
        text = ['{', strjoin(parts, ', '), '}'];
    elseif isa(value, 'double') && isreal(value)
        text = sprintf('array((%s), "%s")', sprintf('%d,', size(value)), sprintf('%.17g ', value));
    else
        text = 'None';
    end
end
