<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
<context>
    <name>AnimationCommand</name>
    <message>
        <source>The steps</source>
        <translation>Os passos</translation>
    </message>
    <message>
        <source>A turn of the view</source>
        <translation>Um giro da vista</translation>
    </message>
    <message>
        <source>The stretch to circles</source>
        <translation>O esticamento até círculos</translation>
    </message>
    <message>
        <source>Save an animation</source>
        <translation>Salvar uma animação</translation>
    </message>
    <message>
        <source>GIF animation (*.gif)</source>
        <translation>Animação GIF (*.gif)</translation>
    </message>
    <message>
        <source>Drawing the frames…</source>
        <translation>Desenhando os quadros…</translation>
    </message>
</context>
<context>
    <name>ArgumentReader</name>
    <message>
        <source>A problem, such as lecture.zigzag.</source>
        <translation>Um problema, como aula.zigzag.</translation>
    </message>
    <message>
        <source>en, pt_BR or cs</source>
        <translation>en, pt_BR ou cs</translation>
    </message>
    <message>
        <source>a whole number from 1</source>
        <translation>um número inteiro a partir de 1</translation>
    </message>
    <message>
        <source>“%1” needs one FILE, or - for standard input.</source>
        <translation>“%1” precisa de um arquivo, ou de - para a entrada padrão.</translation>
    </message>
    <message>
        <source>--%1 must be %2, not “%3”.</source>
        <translation>--%1 deve ser %2, e não “%3”.</translation>
    </message>
    <message>
        <source>--%1 does not go with “%2”.</source>
        <translation>--%1 não se aplica a “%2”.</translation>
    </message>
    <message>
        <source>text, json, csv or latex</source>
        <translation>text, json, csv ou latex</translation>
    </message>
    <message>
        <source>“export” needs a file to write, such as -o picture.png.</source>
        <translation>“export” precisa de um arquivo de saída, como -o figura.png.</translation>
    </message>
    <message>
        <source>WIDTHxHEIGHT with each side from 1 to %1</source>
        <translation>LARGURAxALTURA, com cada lado de 1 a %1</translation>
    </message>
    <message>
        <source>solve: prints the working of the steps.</source>
        <translation>solve: imprime as contas de cada passo.</translation>
    </message>
    <message>
        <source>en, pt_BR or cs; by default the system’s.</source>
        <translation>en, pt_BR ou cs; por padrão, o idioma do sistema.</translation>
    </message>
    <message>
        <source>Shows this help.</source>
        <translation>Mostra esta ajuda.</translation>
    </message>
    <message>
        <source>Shows the version.</source>
        <translation>Mostra a versão.</translation>
    </message>
    <message>
        <source>a whole number from 0, a range such as 0..5, or all</source>
        <translation>um número inteiro a partir de 0, um intervalo como 0..5, ou all</translation>
    </message>
    <message>
        <source>light or dark</source>
        <translation>light ou dark</translation>
    </message>
    <message>
        <source>export: puts the working of the step beside the picture.</source>
        <translation>export: põe as contas do passo ao lado da figura.</translation>
    </message>
    <message>
        <source>export: which method’s working and marks to show; by default 1.</source>
        <translation>export: de qual método mostrar as contas e as marcas; por padrão, 1.</translation>
    </message>
    <message>
        <source>export: light (the default) or dark.</source>
        <translation>export: light (o padrão) ou dark.</translation>
    </message>
    <message>
        <source>Which problem of a lecture; by default 1. export also takes all.</source>
        <translation>Qual problema de uma aula; por padrão, 1. export também aceita all.</translation>
    </message>
    <message>
        <source>text or json</source>
        <translation>text ou json</translation>
    </message>
    <message>
        <source>solve: text (the default), json, csv or latex. methods: text or json.</source>
        <translation>solve: text (o padrão), json, csv ou latex. methods: text ou json.</translation>
    </message>
    <message>
        <source>levels, surface, slice, convergence, spectrum, matrix or grid</source>
        <translation>levels, surface, slice, convergence, spectrum, matrix ou grid</translation>
    </message>
    <message>
        <source>export: levels, surface, slice, convergence, spectrum, matrix or grid.</source>
        <translation>export: levels, surface, slice, convergence, spectrum, matrix ou grid.</translation>
    </message>
    <message>
        <source>Shows gradient methods step by step.

  zigzag [FILE]               Opens the window.
  zigzag solve FILE           Prints every run. FILE may be - for standard input.
  zigzag export FILE -o OUT   Writes a picture, slides, an animation or a web page.
  zigzag exercises --method M -o OUT
                              Writes a problem for each student, and the answers.
  zigzag methods              Lists the methods and their settings.

Only the window needs a display. The exit status is 0 if every run converged (export: if
the file was written), 1 if a run ended otherwise, and 2 for bad input or usage.</source>
        <translation>Mostra métodos de gradiente passo a passo.

  zigzag [FILE]               Abre a janela.
  zigzag solve FILE           Imprime cada execução. FILE pode ser - para a entrada padrão.
  zigzag export FILE -o OUT   Grava uma figura, slides, uma animação ou uma página web.
  zigzag exercises --method M -o OUT
                              Grava um problema para cada aluno, e as respostas.
  zigzag methods              Lista os métodos e suas opções.

Só a janela precisa de tela. O código de saída é 0 se todas as execuções convergiram
(export: se o arquivo foi gravado), 1 se alguma terminou de outro modo e 2 se há erro na
entrada ou no uso.</translation>
    </message>
    <message>
        <source>“%1” is not a command; the commands are solve, export, exercises and methods.</source>
        <translation>“%1” não é um comando; os comandos são solve, export, exercises e methods.</translation>
    </message>
    <message>
        <source>“%1” takes no FILE.</source>
        <translation>“%1” não recebe FILE.</translation>
    </message>
    <message>
        <source>a name that ends in .png, .svg, .pdf, .tex, .gif or .html</source>
        <translation>um nome terminado em .png, .svg, .pdf, .tex, .gif ou .html</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>um número inteiro de %1 a %2</translation>
    </message>
    <message>
        <source>“exercises” needs a method and a file to write, such as --method conjugate-gradient -o sheet.tex.</source>
        <translation>“exercises” precisa de um método e de um arquivo a gravar, como --method conjugate-gradient -o sheet.tex.</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>um de %1</translation>
    </message>
    <message>
        <source>“%1” has no exercises, as its steps are not fractions. These have: %2.</source>
        <translation>“%1” não tem exercícios, pois seus passos não são frações. Estes têm: %2.</translation>
    </message>
    <message>
        <source>a name that ends in .tex</source>
        <translation>um nome terminado em .tex</translation>
    </message>
    <message>
        <source>export: the .png, .svg, .pdf, .tex, .gif or .html file to write. exercises: the .tex file.</source>
        <translation>export: o arquivo .png, .svg, .pdf, .tex, .gif ou .html a gravar. exercises: o arquivo .tex.</translation>
    </message>
    <message>
        <source>export: the step to draw; by default the last. all, or a range such as 0..5, gives a page or a numbered file for each step. An animation or a web page goes up to the step; by default to the last, but a web page to at most 50.</source>
        <translation>export: o passo a desenhar; por padrão, o último. all, ou um intervalo como 0..5, dá uma página ou um arquivo numerado para cada passo. Uma animação ou página web vai até esse passo; por padrão até o último, mas a página web no máximo até o 50.</translation>
    </message>
    <message>
        <source>export: in pixels; by default 1600x1000, or 1280x720 for an animation.</source>
        <translation>export: em pixels; por padrão, 1600x1000, ou 1280x720 para uma animação.</translation>
    </message>
    <message>
        <source>exercises: the method’s keyword.</source>
        <translation>exercises: a palavra-chave do método.</translation>
    </message>
    <message>
        <source>exercises: how many; by default 30.</source>
        <translation>exercises: quantos; por padrão, 30.</translation>
    </message>
    <message>
        <source>exercises: the same seed gives the same sheet; by default 1.</source>
        <translation>exercises: a mesma semente dá a mesma lista; por padrão, 1.</translation>
    </message>
    <message>
        <source>exercises: 2 (the default), 3 or 4.</source>
        <translation>exercises: 2 (o padrão), 3 ou 4.</translation>
    </message>
</context>
<context>
    <name>BoardMenu</name>
    <message>
        <source>N&amp;umbers</source>
        <translation>Nú&amp;meros</translation>
    </message>
    <message>
        <source>&amp;Fractions</source>
        <translation>&amp;Frações</translation>
    </message>
    <message>
        <source>&amp;Decimals</source>
        <translation>&amp;Decimais</translation>
    </message>
    <message numerus="yes">
        <source>%n Digits</source>
        <translation>
            <numerusform>%n dígito</numerusform>
            <numerusform>%n dígitos</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Notation</source>
        <translation>&amp;Notação</translation>
    </message>
    <message>
        <source>Step Length α</source>
        <translation>Tamanho do passo α</translation>
    </message>
    <message>
        <source>Step Length λ</source>
        <translation>Tamanho do passo λ</translation>
    </message>
    <message>
        <source>Points x⁽ᵏ⁾</source>
        <translation>Pontos x⁽ᵏ⁾</translation>
    </message>
    <message>
        <source>Points xₖ</source>
        <translation>Pontos xₖ</translation>
    </message>
    <message>
        <source>Function f</source>
        <translation>Função f</translation>
    </message>
    <message>
        <source>Function J</source>
        <translation>Função J</translation>
    </message>
</context>
<context>
    <name>BriefNames</name>
    <message>
        <source>Steepest descent</source>
        <translation>Método do gradiente</translation>
    </message>
    <message>
        <source>Conjugate gradients</source>
        <translation>Gradientes conjugados</translation>
    </message>
    <message>
        <source>Conjugate directions</source>
        <translation>Direções conjugadas</translation>
    </message>
    <message>
        <source>Reduced gradient</source>
        <translation>Gradiente reduzido</translation>
    </message>
    <message>
        <source>Coordinate descent</source>
        <translation>Descida por coordenadas</translation>
    </message>
    <message>
        <source>Golden section</source>
        <translation>Seção áurea</translation>
    </message>
    <message>
        <source>Heavy ball</source>
        <translation>Bola pesada</translation>
    </message>
    <message>
        <source>Trust region</source>
        <translation>Região de confiança</translation>
    </message>
    <message>
        <source>Penalty</source>
        <translation>Penalidade</translation>
    </message>
    <message>
        <source>Barrier</source>
        <translation>Barreira</translation>
    </message>
    <message>
        <source>Augm. Lagrangian</source>
        <translation>Lagrang. aumentado</translation>
    </message>
    <message>
        <source>Projected gradient</source>
        <translation>Gradiente projetado</translation>
    </message>
    <message>
        <source>Active set</source>
        <translation>Conjunto ativo</translation>
    </message>
    <message>
        <source>Gradient projection</source>
        <translation>Projeção do gradiente</translation>
    </message>
</context>
<context>
    <name>ColumnWords</name>
    <message>
        <source>basis</source>
        <translation>base</translation>
    </message>
    <message>
        <source>rel. step</source>
        <translation>passo rel.</translation>
    </message>
    <message>
        <source>The number of steps taken</source>
        <translation>O número de passos dados</translation>
    </message>
    <message>
        <source>The variable %1</source>
        <translation>A variável %1</translation>
    </message>
    <message>
        <source>The slack variable %1</source>
        <translation>A variável de folga %1</translation>
    </message>
    <message>
        <source>The value of the objective</source>
        <translation>O valor da função objetivo</translation>
    </message>
    <message>
        <source>The multiple of the direction that leads to the next point</source>
        <translation>O múltiplo da direção que leva ao próximo ponto</translation>
    </message>
    <message>
        <source>The basic variables for the step from this point</source>
        <translation>As variáveis básicas do passo que parte deste ponto</translation>
    </message>
    <message>
        <source>The length of the residual</source>
        <translation>A norma do resíduo</translation>
    </message>
    <message>
        <source>What the stopping rule measures: %1, over the last %2 steps</source>
        <translation>O que o critério de parada mede: %1, nos últimos %2 passos</translation>
    </message>
    <message>
        <source>What the stopping rule measures: %1</source>
        <translation>O que o critério de parada mede: %1</translation>
    </message>
</context>
<context>
    <name>CommandLine</name>
    <message>
        <source>Standard output could not be written.</source>
        <translation>Não foi possível escrever na saída padrão.</translation>
    </message>
    <message>
        <source>There is no problem %1: the last is problem %2.</source>
        <translation>Não existe o problema %1: o último é o problema %2.</translation>
    </message>
    <message>
        <source>There is no display to open the window on. These need none:
  zigzag solve FILE
  zigzag export FILE -o picture.png</source>
        <translation>Não há uma tela onde abrir a janela. Estes comandos não precisam de uma:
  zigzag solve FILE
  zigzag export FILE -o figura.png</translation>
    </message>
    <message>
        <source>“zigzag --help” lists the commands and options.</source>
        <translation>“zigzag --help” lista os comandos e as opções.</translation>
    </message>
    <message>
        <source>Qt’s plugin for Wayland is missing. Install it (on Debian and Ubuntu: qt6-wayland), or use X11 with “zigzag -platform xcb”.</source>
        <translation>Falta o plugin do Qt para Wayland. Instale-o (no Debian e no Ubuntu: qt6-wayland) ou use o X11 com “zigzag -platform xcb”.</translation>
    </message>
    <message>
        <source>Qt has no platform plugin “%1”.</source>
        <translation>O Qt não tem o plugin de plataforma “%1”.</translation>
    </message>
</context>
<context>
    <name>ConditionControl</name>
    <message>
        <source>Condition number</source>
        <translation>Número de condição</translation>
    </message>
    <message>
        <source>As κ changes, keep the start where steepest descent is slowest.</source>
        <translation>Quando κ muda, mantém o ponto inicial onde o método do gradiente é mais lento.</translation>
    </message>
    <message>
        <source>Move to the worst start with κ</source>
        <translation>Ir ao pior início junto com κ</translation>
    </message>
</context>
<context>
    <name>ConstantSlider</name>
    <message>
        <source>Play %1</source>
        <translation>Animar %1</translation>
    </message>
    <message>
        <source>Constant %1</source>
        <translation>Constante %1</translation>
    </message>
</context>
<context>
    <name>ConstantStrip</name>
    <message>
        <source>Constants</source>
        <translation>Constantes</translation>
    </message>
</context>
<context>
    <name>ConstraintModel</name>
    <message>
        <source>free</source>
        <translation>livre</translation>
    </message>
    <message>
        <source>Click or press Space to change the sign condition.</source>
        <translation>Clique ou tecle Espaço para mudar a condição de sinal.</translation>
    </message>
    <message>
        <source>Click or press Space to change the relation.</source>
        <translation>Clique ou tecle Espaço para mudar a relação.</translation>
    </message>
    <message>
        <source>This constraint is not linear. Edit it as text.</source>
        <translation>Esta restrição não é linear. Edite-a como texto.</translation>
    </message>
</context>
<context>
    <name>ConvergencePicture</name>
    <message>
        <source>products with %1</source>
        <translation>produtos por %1</translation>
    </message>
    <message>
        <source>gradients</source>
        <translation>gradientes</translation>
    </message>
    <message>
        <source>step k</source>
        <translation>passo k</translation>
    </message>
    <message>
        <source>√κ bound</source>
        <translation>cota √κ</translation>
    </message>
    <message>
        <source>κ bound</source>
        <translation>cota κ</translation>
    </message>
    <message>
        <source>No mistake: %1 may rise, and %2 still rises</source>
        <translation>Não é erro: %1 pode subir, e %2 continua a subir</translation>
    </message>
    <message>
        <source>No mistake: %1 may rise while %2 falls</source>
        <translation>Não é erro: %1 pode subir enquanto %2 cai</translation>
    </message>
    <message>
        <source>evaluations, a Hessian as %1</source>
        <translation>avaliações, uma hessiana vale %1</translation>
    </message>
    <message>
        <source>evaluations</source>
        <translation>avaliações</translation>
    </message>
</context>
<context>
    <name>DecodingWords</name>
    <message>
        <source>This is not a text file. From a spreadsheet, save the table as CSV.</source>
        <translation>Este não é um arquivo de texto. Em uma planilha, salve a tabela como CSV.</translation>
    </message>
    <message>
        <source>The file is damaged here: it is not valid %1.</source>
        <translation>O arquivo está danificado aqui: não é %1 válido.</translation>
    </message>
</context>
<context>
    <name>DialControl</name>
    <message>
        <source>The method’s own setting</source>
        <translation>Parâmetro próprio do método</translation>
    </message>
</context>
<context>
    <name>Document</name>
    <message>
        <source>Stopped before there was anything to show.</source>
        <translation>Interrompido antes de haver algo a mostrar.</translation>
    </message>
</context>
<context>
    <name>EntryPanel</name>
    <message>
        <source>Computing…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problema</translation>
    </message>
    <message>
        <source>How the text was understood</source>
        <translation>Como o texto foi entendido</translation>
    </message>
    <message>
        <source>Signs, convexity and notes</source>
        <translation>Sinais, convexidade e observações</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumo</translation>
    </message>
    <message>
        <source>Methods and options</source>
        <translation>Métodos e opções</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Métodos</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Opções</translation>
    </message>
</context>
<context>
    <name>EntryTabs</name>
    <message>
        <source>Error in the text</source>
        <translation>Erro no texto</translation>
    </message>
    <message>
        <source>Way of entry</source>
        <translation>Modo de entrada</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Fórmula</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Matriz</translation>
    </message>
    <message>
        <source>Write as</source>
        <translation>Reescrever</translation>
    </message>
    <message>
        <source>Write the problem in another form</source>
        <translation>Escrever o problema de outra forma</translation>
    </message>
    <message>
        <source>Equations</source>
        <translation>Equações</translation>
    </message>
    <message>
        <source>Matrices</source>
        <translation>Matrizes</translation>
    </message>
    <message>
        <source>Line %1, column %2: %3</source>
        <translation>Linha %1, coluna %2: %3</translation>
    </message>
    <message>
        <source>Take the likely reading</source>
        <translation>Aceitar a leitura provável</translation>
    </message>
    <message>
        <source>Change to %1</source>
        <translation>Mudar para %1</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>Steepest descent, 2×2</source>
        <translation>Método do gradiente, 2×2</translation>
    </message>
    <message>
        <source>Steepest descent, 3×3</source>
        <translation>Método do gradiente, 3×3</translation>
    </message>
    <message>
        <source>Conjugate gradients, 2×2</source>
        <translation>Gradientes conjugados, 2×2</translation>
    </message>
    <message>
        <source>Reduced gradient</source>
        <translation>Gradiente reduzido</translation>
    </message>
    <message>
        <source>Each step goes straight downhill until it touches a level curve. The next one leaves at a right angle.</source>
        <translation>Cada passo desce na direção de maior declive até tangenciar uma curva de nível. O seguinte parte em ângulo reto.</translation>
    </message>
    <message>
        <source>In three variables the level sets are ellipsoids, and steepest descent still turns through a right angle at every step.</source>
        <translation>Em três variáveis as superfícies de nível são elipsoides, e o método do gradiente ainda vira em ângulo reto a cada passo.</translation>
    </message>
    <message>
        <source>Both methods take the same first step. Then conjugate gradients aims at the centre, and arrives.</source>
        <translation>Os dois métodos dão o mesmo primeiro passo. Depois, o dos gradientes conjugados mira o centro, e chega.</translation>
    </message>
    <message>
        <source>A wall cuts the step short. The variable that reaches zero leaves the basis, and another enters.</source>
        <translation>Uma parede interrompe o passo. A variável que chega a zero sai da base, e outra entra.</translation>
    </message>
    <message>
        <source>A round bowl</source>
        <translation>Uma tigela redonda</translation>
    </message>
    <message>
        <source>When the level curves are circles, downhill is straight towards the centre, and one step is enough.</source>
        <translation>Quando as curvas de nível são circunferências, a descida aponta para o centro, e um passo basta.</translation>
    </message>
    <message>
        <source>A narrow valley</source>
        <translation>Um vale estreito</translation>
    </message>
    <message>
        <source>With κ = 21 the gradient points across the valley, not along it, and steepest descent needs over 100 steps.</source>
        <translation>Com κ = 21 o gradiente atravessa o vale em vez de segui-lo, e o método do gradiente precisa de mais de 100 passos.</translation>
    </message>
    <message>
        <source>The lucky start</source>
        <translation>O ponto inicial de sorte</translation>
    </message>
    <message>
        <source>From a point on an axis of the ellipses, one step is enough, however narrow the valley is.</source>
        <translation>De um ponto sobre um eixo das elipses, um passo basta, por mais estreito que seja o vale.</translation>
    </message>
    <message>
        <source>The worst start</source>
        <translation>O pior ponto inicial</translation>
    </message>
    <message>
        <source>From here every step multiplies the error by exactly (κ − 1)/(κ + 1) = 2/3. No start is slower.</source>
        <translation>Daqui, cada passo multiplica o erro por exatamente (κ − 1)/(κ + 1) = 2/3. Nenhum ponto inicial é mais lento.</translation>
    </message>
    <message>
        <source>Too long a step</source>
        <translation>Um passo longo demais</translation>
    </message>
    <message>
        <source>A saddle</source>
        <translation>Uma sela</translation>
    </message>
    <message>
        <source>The first step ends near a saddle. Along the next direction f curves downwards, and falls without limit.</source>
        <translation>O primeiro passo termina perto de um ponto de sela. Na direção seguinte, f se curva para baixo e decresce sem limite.</translation>
    </message>
    <message>
        <source>Conjugate directions</source>
        <translation>Direções conjugadas</translation>
    </message>
    <message>
        <source>The second direction passes through the midpoints of all chords parallel to the first, and so through the centre.</source>
        <translation>A segunda direção passa pelos pontos médios de todas as cordas paralelas à primeira, e portanto pelo centro.</translation>
    </message>
    <message>
        <source>Conjugate is perpendicular</source>
        <translation>Conjugado é perpendicular</translation>
    </message>
    <message>
        <source>Stretch the plane until the ellipses are circles, and conjugate directions meet at a right angle.</source>
        <translation>Estique o plano até as elipses virarem circunferências, e as direções conjugadas formam um ângulo reto.</translation>
    </message>
    <message>
        <source>Three variables, three steps</source>
        <translation>Três variáveis, três passos</translation>
    </message>
    <message>
        <source>Conjugate gradients finds the best point on a line, then on a plane, and then in the whole space.</source>
        <translation>O método dos gradientes conjugados acha o melhor ponto de uma reta, depois de um plano, e por fim do espaço todo.</translation>
    </message>
    <message>
        <source>Repeated eigenvalues</source>
        <translation>Autovalores repetidos</translation>
    </message>
    <message>
        <source>There are four variables but only two distinct eigenvalues, 1 and 5, so conjugate gradients needs only two steps.</source>
        <translation>São quatro variáveis, mas só dois autovalores distintos, 1 e 5, logo bastam dois passos de gradientes conjugados.</translation>
    </message>
    <message>
        <source>Preconditioning</source>
        <translation>Precondicionamento</translation>
    </message>
    <message>
        <source>Dividing the residual by the diagonal of A undoes a bad choice of units: 8 steps instead of 91.</source>
        <translation>Dividir o resíduo pela diagonal de A desfaz uma má escolha de unidades: 8 passos em vez de 91.</translation>
    </message>
    <message>
        <source>The banana</source>
        <translation>A banana</translation>
    </message>
    <message>
        <source>In a curved valley conjugate gradients needs more than two steps, but steepest descent needs hundreds.</source>
        <translation>Em um vale curvo, os gradientes conjugados precisam de mais de dois passos, mas o método do gradiente precisa de centenas.</translation>
    </message>
    <message>
        <source>The basis decides the path</source>
        <translation>A base decide o caminho</translation>
    </message>
    <message>
        <source>One problem, one start and three first bases give three paths to the same minimum.</source>
        <translation>Um problema, um ponto inicial e três bases iniciais dão três caminhos até o mesmo mínimo.</translation>
    </message>
    <message>
        <source>The best corner</source>
        <translation>O melhor vértice</translation>
    </message>
    <message>
        <source>At the minimum, −∇f lies between the outward normals of the two walls, so no feasible direction leads downhill.</source>
        <translation>No mínimo, −∇f fica entre as normais externas das duas paredes, logo não há direção viável de descida.</translation>
    </message>
    <message>
        <source>A degenerate corner</source>
        <translation>Um vértice degenerado</translation>
    </message>
    <message>
        <source>Three walls meet at one point. Two steps of length zero change the basis there before x can move on.</source>
        <translation>Três paredes se encontram em um ponto. Ali, dois passos de tamanho zero trocam a base antes que x possa seguir.</translation>
    </message>
    <message>
        <source>A polytope</source>
        <translation>Um politopo</translation>
    </message>
    <message>
        <source>Through the inside, across a face, along an edge: each wall that stops a step takes away one dimension.</source>
        <translation>Pelo interior, por uma face, ao longo de uma aresta: cada parede que detém um passo tira uma dimensão.</translation>
    </message>
    <message>
        <source>Lecture: steepest descent</source>
        <translation>Aula: método do gradiente</translation>
    </message>
    <message>
        <source>Which way to go and how far, why the path zigzags, and what makes it slow.</source>
        <translation>Para onde ir e até onde, por que o caminho faz zigue-zague, e o que o torna lento.</translation>
    </message>
    <message>
        <source>Straight downhill</source>
        <translation>Ladeira abaixo</translation>
    </message>
    <message>
        <source>The direction −∇f is perpendicular to the level curve. On an ellipse it misses the centre, so the path zigzags.</source>
        <translation>A direção −∇f é perpendicular à curva de nível. Em uma elipse ela erra o centro, e o caminho faz zigue-zague.</translation>
    </message>
    <message>
        <source>How far to go</source>
        <translation>Até onde ir</translation>
    </message>
    <message>
        <source>An upright plane along the direction cuts a parabola from the surface. The step ends at its lowest point.</source>
        <translation>Um plano vertical ao longo da direção corta a superfície em uma parábola. O passo termina em seu ponto mais baixo.</translation>
    </message>
    <message>
        <source>Lecture: conjugate gradients</source>
        <translation>Aula: gradientes conjugados</translation>
    </message>
    <message>
        <source>From the zigzag to conjugate directions, why n steps are enough, and when they are not.</source>
        <translation>Do zigue-zague às direções conjugadas, por que n passos bastam, e quando não bastam.</translation>
    </message>
    <message>
        <source>The same two directions</source>
        <translation>As mesmas duas direções</translation>
    </message>
    <message>
        <source>Steepest descent returns to the same two directions again and again. Could one step along each be enough?</source>
        <translation>O método do gradiente volta sempre às mesmas duas direções. Será que um passo em cada uma bastaria?</translation>
    </message>
    <message>
        <source>Directions from residuals</source>
        <translation>Direções a partir dos resíduos</translation>
    </message>
    <message>
        <source>Each residual is perpendicular to the last. Adding β times the old direction to it gives a conjugate direction.</source>
        <translation>Cada resíduo é ortogonal ao anterior. Somando-lhe β vezes a direção anterior, obtém-se uma direção conjugada.</translation>
    </message>
    <message>
        <source>Lecture: the reduced gradient</source>
        <translation>Aula: gradiente reduzido</translation>
    </message>
    <message>
        <source>Basic variables, the ratio test and the change of basis, up to the conditions for a minimum.</source>
        <translation>Variáveis básicas, teste da razão e troca de base, até as condições de otimalidade.</translation>
    </message>
    <message>
        <source>One equation</source>
        <translation>Uma equação</translation>
    </message>
    <message>
        <source>The equation fixes the basic variable once the other is chosen, so the search stays on its line.</source>
        <translation>Escolhida a outra variável, a equação determina a básica, e a busca permanece sobre a reta.</translation>
    </message>
    <message>
        <source>The ratio test</source>
        <translation>O teste da razão</translation>
    </message>
    <message>
        <source>Each wall is where one variable is zero. The step may go as far as the first wall on its way, and no further.</source>
        <translation>Em cada parede, uma variável é zero. O passo pode ir até a primeira parede no caminho, e não além.</translation>
    </message>
    <message>
        <source>Seen from the non-basic variables</source>
        <translation>Visto das variáveis não básicas</translation>
    </message>
    <message>
        <source>In the coordinates of the non-basic variables, the step is plain steepest descent. A new basis gives new coordinates.</source>
        <translation>Nas coordenadas das variáveis não básicas, o passo é o do método do gradiente. Uma nova base dá novas coordenadas.</translation>
    </message>
    <message>
        <source>A fixed step must be shorter than 2/λ = 0.1, where λ is the largest eigenvalue. Just beyond that, the swings grow.</source>
        <translation>Um passo fixo deve ser menor que 2/λ = 0,1, onde λ é o maior autovalor. Logo acima disso, as oscilações crescem.</translation>
    </message>
    <message>
        <source>Steepest descent by hand</source>
        <translation>Método do gradiente à mão</translation>
    </message>
    <message>
        <source>Each point is rounded to two decimals and measured in the maximum norm. The relative steps are 1, 0.12 and 0.01.</source>
        <translation>Cada ponto é arredondado para duas casas e medido na norma do máximo. Os passos relativos são 1; 0,12 e 0,01.</translation>
    </message>
    <message>
        <source>A valley that narrows</source>
        <translation>Um vale que se estreita</translation>
    </message>
    <message>
        <source>Step to the end, then drag the slider or press its play button. The narrower the valley, the more steps.</source>
        <translation>Avance até o fim e arraste o controle, ou use o botão de animar. Quanto mais estreito o vale, mais passos.</translation>
    </message>
    <message>
        <source>A wall that moves</source>
        <translation>Uma parede que se move</translation>
    </message>
    <message>
        <source>Step to the end, then drag the slider. The optimum rides on the wall until the wall lets go of it.</source>
        <translation>Avance até o fim e arraste o controle. O ótimo acompanha a parede até que ela o solte.</translation>
    </message>
    <message>
        <source>Armijo’s backtracking</source>
        <translation>A busca de Armijo</translation>
    </message>
    <message>
        <source>Try α = 1, and halve it until f has fallen enough. The Line search tab shows each trial.</source>
        <translation>Tente α = 1 e divida-o ao meio até f cair o bastante. A aba Busca linear mostra cada tentativa.</translation>
    </message>
    <message>
        <source>Newton’s model</source>
        <translation>O modelo de Newton</translation>
    </message>
    <message>
        <source>The model’s level set touches that of f, and the step goes to its centre. Near the end the correct digits double.</source>
        <translation>A curva de nível do modelo toca a de f, e o passo vai ao seu centro. Perto do fim, os dígitos corretos dobram.</translation>
    </message>
    <message>
        <source>BFGS learns the ellipse</source>
        <translation>O BFGS aprende a elipse</translation>
    </message>
    <message>
        <source>Its estimate starts as a circle. After two exact steps it is the true ellipse, and M is the inverse of A.</source>
        <translation>A estimativa começa como um círculo. Após dois passos exatos, é a elipse verdadeira, e M é a inversa de A.</translation>
    </message>
    <message>
        <source>Two equations</source>
        <translation>Duas equações</translation>
    </message>
    <message>
        <source>Each curve is replaced by a line, and the step goes to where the lines meet.</source>
        <translation>Cada curva é trocada por uma reta, e o passo vai até onde as retas se cruzam.</translation>
    </message>
    <message>
        <source>Newton’s basins</source>
        <translation>As bacias de Newton</translation>
    </message>
    <message>
        <source>The three cube roots of 1. The colour of a start tells which root it leads to.</source>
        <translation>As três raízes cúbicas de 1. A cor de um ponto inicial diz a que raiz ele leva.</translation>
    </message>
    <message>
        <source>A trust region</source>
        <translation>Uma região de confiança</translation>
    </message>
    <message>
        <source>The model is followed only within the circle. A step that f does not bear out is rejected, and the circle shrinks.</source>
        <translation>O modelo só é seguido dentro do círculo. Um passo que f não confirma é rejeitado, e o círculo encolhe.</translation>
    </message>
    <message>
        <source>Six on the banana</source>
        <translation>Seis na banana</translation>
    </message>
    <message>
        <source>Methods that know or learn the curvature arrive first. The scoreboard tells what each of their steps costs.</source>
        <translation>Os métodos que conhecem ou aprendem a curvatura chegam antes. O placar diz quanto custa cada passo.</translation>
    </message>
    <message>
        <source>The heavy ball</source>
        <translation>A bola pesada</translation>
    </message>
    <message>
        <source>Each step is the sum of two arrows: some of the last step, and a step downhill.</source>
        <translation>Cada passo é a soma de duas setas: parte do passo anterior e um passo de descida.</translation>
    </message>
    <message>
        <source>A step size for each variable</source>
        <translation>Um passo para cada variável</translation>
    </message>
    <message>
        <source>AdaGrad divides each part of the gradient by its own past size, so the flat axis is not left behind.</source>
        <translation>O AdaGrad divide cada componente do gradiente pelo seu tamanho passado, e o eixo plano não fica para trás.</translation>
    </message>
    <message>
        <source>The staircase of Gauss–Seidel</source>
        <translation>A escada de Gauss–Seidel</translation>
    </message>
    <message>
        <source>Each new value is used at once, so the path goes from line to line. One sweep does the work of two of Jacobi’s.</source>
        <translation>Cada valor novo é usado na hora, e o caminho vai de reta em reta. Uma varredura vale por duas de Jacobi.</translation>
    </message>
    <message>
        <source>Over-relaxation</source>
        <translation>Sobrerrelaxação</translation>
    </message>
    <message>
        <source>Going ω = 1.25 times as far takes the spectral radius from 0.64 to 0.25. The Compare tab has a slider for ω.</source>
        <translation>Ir ω = 1,25 vez mais longe leva o raio espectral de 0,64 a 0,25. A aba Comparar tem um controle para ω.</translation>
    </message>
    <message>
        <source>Golden section</source>
        <translation>Seção áurea</translation>
    </message>
    <message>
        <source>Without any derivative, each new value of f cuts the interval to 0.618 of its length.</source>
        <translation>Sem derivada alguma, cada novo valor de f reduz o intervalo a 0,618 do seu comprimento.</translation>
    </message>
    <message>
        <source>A tumbling simplex</source>
        <translation>Um simplex que rola</translation>
    </message>
    <message>
        <source>The worst corner is mirrored in the others. The triangle stretches downhill, and shrinks about the minimum.</source>
        <translation>O pior vértice é refletido nos outros. O triângulo se estica na descida e encolhe em torno do mínimo.</translation>
    </message>
    <message>
        <source>Lecture: line searches</source>
        <translation>Aula: buscas lineares</translation>
    </message>
    <message>
        <source>How far to go without solving for the best step, and what each rule costs.</source>
        <translation>Até onde ir sem calcular o melhor passo, e quanto custa cada regra.</translation>
    </message>
    <message>
        <source>Too long, too short</source>
        <translation>Longo demais, curto demais</translation>
    </message>
    <message>
        <source>A full step overshoots, and a timid one crawls. A line search is a cheap way between the two.</source>
        <translation>Um passo grande passa do ponto, e um tímido se arrasta. A busca linear é um meio-termo barato.</translation>
    </message>
    <message>
        <source>Armijo accepts a timid step</source>
        <translation>Armijo aceita um passo tímido</translation>
    </message>
    <message>
        <source>His test only forbids long steps. From a first trial of 0.02 it never tries more, while Wolfe’s search doubles it.</source>
        <translation>O teste só proíbe passos longos. Partindo de 0,02, nunca tenta mais, enquanto a busca de Wolfe o dobra.</translation>
    </message>
    <message>
        <source>The strong Wolfe conditions</source>
        <translation>As condições fortes de Wolfe</translation>
    </message>
    <message>
        <source>The slope must be nearly level, from either side. With c₂ = 0.1 the step is nearly exact, and costs more trials.</source>
        <translation>A inclinação deve ser quase nula, de um lado ou de outro. Com c₂ = 0,1 o passo é quase exato e custa mais tentativas.</translation>
    </message>
    <message>
        <source>Where f is undefined</source>
        <translation>Onde f não está definida</translation>
    </message>
    <message>
        <source>The first trial leaves the domain of the logarithm. It fails like any step that is too long.</source>
        <translation>A primeira tentativa sai do domínio do logaritmo. Ela falha como qualquer passo longo demais.</translation>
    </message>
    <message>
        <source>What exactness costs</source>
        <translation>Quanto custa a exatidão</translation>
    </message>
    <message>
        <source>Exact steps are fewer than Armijo’s, but each takes many times the evaluations.</source>
        <translation>Os passos exatos são menos que os de Armijo, mas cada um exige muito mais avaliações.</translation>
    </message>
    <message>
        <source>Lecture: Newton and quasi-Newton</source>
        <translation>Aula: Newton e quase-Newton</translation>
    </message>
    <message>
        <source>The quadratic model, where it misleads, and how to learn it or to fence it in.</source>
        <translation>O modelo quadrático, onde ele engana, e como aprendê-lo ou cercá-lo.</translation>
    </message>
    <message>
        <source>Newton’s parabola</source>
        <translation>A parábola de Newton</translation>
    </message>
    <message>
        <source>The parabola has the value, the slope and the curvature of f. The next point is under its vertex.</source>
        <translation>A parábola tem o valor, a inclinação e a curvatura de f. O próximo ponto fica sob o seu vértice.</translation>
    </message>
    <message>
        <source>Newton at a saddle</source>
        <translation>Newton em uma sela</translation>
    </message>
    <message>
        <source>The pure method goes to any point where the gradient is zero. With a line search it goes downhill.</source>
        <translation>O método puro vai a qualquer ponto de gradiente nulo. Com busca linear, ele desce.</translation>
    </message>
    <message>
        <source>Lecture: momentum</source>
        <translation>Aula: momento</translation>
    </message>
    <message>
        <source>Why a memory of the last step speeds up a narrow valley, and how Adam scales each variable.</source>
        <translation>Por que lembrar o último passo acelera um vale estreito, e como o Adam reescala cada variável.</translation>
    </message>
    <message>
        <source>The best fixed step</source>
        <translation>O melhor passo fixo</translation>
    </message>
    <message>
        <source>With κ = 25, no fixed step does better than to multiply the error by 12/13.</source>
        <translation>Com κ = 25, nenhum passo fixo faz melhor do que multiplicar o erro por 12/13.</translation>
    </message>
    <message>
        <source>Too much momentum</source>
        <translation>Momento demais</translation>
    </message>
    <message>
        <source>With β = 0.9 the ball rolls past the minimum and swings back. The Compare tab has a slider for β.</source>
        <translation>Com β = 0,9 a bola passa do mínimo e volta. A aba Comparar tem um controle para β.</translation>
    </message>
    <message>
        <source>Nesterov looks ahead</source>
        <translation>Nesterov olha adiante</translation>
    </message>
    <message>
        <source>The gradient is taken where the momentum leads, so the same α and β swing less.</source>
        <translation>O gradiente é tomado onde o momento leva, e os mesmos α e β oscilam menos.</translation>
    </message>
    <message>
        <source>The square root of κ</source>
        <translation>A raiz quadrada de κ</translation>
    </message>
    <message>
        <source>Momentum and scaling together. Its first step is α along each axis, however steep f is.</source>
        <translation>Momento e reescala juntos. O primeiro passo é α em cada eixo, por mais íngreme que seja f.</translation>
    </message>
    <message>
        <source>Lecture: Jacobi, Gauss–Seidel and SOR</source>
        <translation>Aula: Jacobi, Gauss–Seidel e SOR</translation>
    </message>
    <message>
        <source>One equation at a time: when that converges, and how fast.</source>
        <translation>Uma equação por vez: quando isso converge, e com que rapidez.</translation>
    </message>
    <message>
        <source>Jacobi’s method</source>
        <translation>O método de Jacobi</translation>
    </message>
    <message>
        <source>Each equation is solved for its own variable, both from the old point.</source>
        <translation>Cada equação é resolvida para a sua variável, ambas a partir do ponto antigo.</translation>
    </message>
    <message>
        <source>The wrong order</source>
        <translation>A ordem errada</translation>
    </message>
    <message>
        <source>The same two lines, with the equations swapped. The diagonal no longer dominates, and the staircase leads away.</source>
        <translation>As mesmas duas retas, com as equações trocadas. A diagonal deixa de dominar, e a escada se afasta.</translation>
    </message>
    <message>
        <source>Gauss–Seidel minimises</source>
        <translation>Gauss–Seidel minimiza</translation>
    </message>
    <message>
        <source>Where A is symmetric positive definite, each move ends on a tangent: it is an exact search along an axis.</source>
        <translation>Se A é simétrica definida positiva, cada movimento termina em uma tangente: é uma busca exata em um eixo.</translation>
    </message>
    <message>
        <source>The spectral radius is the rate</source>
        <translation>O raio espectral é a taxa</translation>
    </message>
    <message>
        <source>Three planes</source>
        <translation>Três planos</translation>
    </message>
    <message>
        <source>A need not be symmetric. Each move runs along an axis, up to the plane of its equation.</source>
        <translation>A não precisa ser simétrica. Cada movimento segue um eixo, até o plano da sua equação.</translation>
    </message>
    <message>
        <source>Adam has both</source>
        <translation>O Adam tem os dois</translation>
    </message>
    <message>
        <source>Round the side of a circle</source>
        <translation>Contornando um círculo</translation>
    </message>
    <message>
        <source>The step follows the tangent, and Newton’s method brings x back. At the top that fails, so x and y change places.</source>
        <translation>O passo segue a tangente, e o método de Newton traz x de volta. No topo isso falha, e x e y trocam de lugar.</translation>
    </message>
    <message>
        <source>Feel for the KKT point</source>
        <translation>Sinta o ponto KKT</translation>
    </message>
    <message>
        <source>Drag the probe along the wall. What the normal leaves of −∇f points the way, and vanishes at the minimum.</source>
        <translation>Arraste a sonda pela parede. O que a normal deixa de −∇f indica o caminho, e se anula no mínimo.</translation>
    </message>
    <message>
        <source>A ball cut by a plane</source>
        <translation>Uma bola cortada por um plano</translation>
    </message>
    <message>
        <source>Through the inside, over the sphere, and along the rim to the lowest point.</source>
        <translation>Pelo interior, sobre a esfera e pela borda até o ponto mais baixo.</translation>
    </message>
    <message>
        <source>Rosen’s projection</source>
        <translation>A projeção de Rosen</translation>
    </message>
    <message>
        <source>−∇f is projected on the active walls. Where nothing is left of it, a wall with a negative multiplier is dropped.</source>
        <translation>−∇f é projetado nas paredes ativas. Onde nada resta dele, sai uma parede com multiplicador negativo.</translation>
    </message>
    <message>
        <source>Frank and Wolfe’s vertex</source>
        <translation>O vértice de Frank e Wolfe</translation>
    </message>
    <message>
        <source>The level line of the linear model slides to a vertex. How far it slides bounds what is left to gain.</source>
        <translation>A reta de nível do modelo linear desliza até um vértice. O quanto ela desliza limita o que resta ganhar.</translation>
    </message>
    <message>
        <source>Closing in from outside</source>
        <translation>Aproximando-se por fora</translation>
    </message>
    <message>
        <source>Each step minimises f plus a penalty. The level sets crowd against the wall as the weight grows.</source>
        <translation>Cada passo minimiza f mais uma penalidade. As curvas de nível se apertam contra a parede conforme o peso cresce.</translation>
    </message>
    <message>
        <source>The central path</source>
        <translation>A trajetória central</translation>
    </message>
    <message>
        <source>A logarithm keeps each minimiser off the walls. As it weakens, they follow a path from the centre to the best corner.</source>
        <translation>Um logaritmo afasta cada minimizador das paredes. Conforme ele enfraquece, eles vão do centro ao melhor vértice.</translation>
    </message>
    <message>
        <source>Lecture: Lagrange multipliers and KKT</source>
        <translation>Aula: multiplicadores de Lagrange e KKT</translation>
    </message>
    <message>
        <source>Why −∇f lies in the cone of the normals, what a multiplier means, and when there is none.</source>
        <translation>Por que −∇f está no cone das normais, o que significa um multiplicador, e quando ele não existe.</translation>
    </message>
    <message>
        <source>Lagrange’s condition</source>
        <translation>A condição de Lagrange</translation>
    </message>
    <message>
        <source>At the best point of the circle the level line touches it, so −∇f is a multiple of the normal.</source>
        <translation>No melhor ponto do círculo a reta de nível o tangencia, logo −∇f é múltiplo da normal.</translation>
    </message>
    <message>
        <source>Two walls share the load</source>
        <translation>Duas paredes dividem a carga</translation>
    </message>
    <message>
        <source>At the corner, −∇f lies in the cone of both normals. Its two parts are the multipliers.</source>
        <translation>No vértice, −∇f está no cone das duas normais. Suas duas partes são os multiplicadores.</translation>
    </message>
    <message>
        <source>A multiplier is a price</source>
        <translation>Um multiplicador é um preço</translation>
    </message>
    <message>
        <source>Step to the end, then drag the slider. The multiplier is how fast f falls as c grows, and is 0 once the wall lets go.</source>
        <translation>Vá até o fim e arraste o controle. O multiplicador diz quão rápido f cai quando c cresce, e é 0 quando a parede solta.</translation>
    </message>
    <message>
        <source>KKT is not enough</source>
        <translation>KKT não basta</translation>
    </message>
    <message>
        <source>The region is not convex. Two starts end at two KKT points, and only one of them is the lowest.</source>
        <translation>A região não é convexa. Dois pontos iniciais levam a dois pontos KKT, e só um deles é o mais baixo.</translation>
    </message>
    <message>
        <source>A minimum without multipliers</source>
        <translation>Um mínimo sem multiplicadores</translation>
    </message>
    <message>
        <source>At the tip the two normals are opposite, so no sum of them gives −∇f. The KKT conditions need independent normals.</source>
        <translation>Na ponta as duas normais são opostas, e nenhuma soma delas dá −∇f. As condições KKT pedem normais independentes.</translation>
    </message>
    <message>
        <source>Lecture: feasible directions</source>
        <translation>Aula: direções viáveis</translation>
    </message>
    <message>
        <source>Five ways to go downhill without leaving the region.</source>
        <translation>Cinco maneiras de descer sem sair da região.</translation>
    </message>
    <message>
        <source>Zoutendijk’s cone</source>
        <translation>O cone de Zoutendijk</translation>
    </message>
    <message>
        <source>Of the feasible directions in the box, the step takes the one that goes furthest downhill.</source>
        <translation>Das direções viáveis na caixa, o passo toma a que mais desce.</translation>
    </message>
    <message>
        <source>The active set</source>
        <translation>O conjunto ativo</translation>
    </message>
    <message>
        <source>Each step aims at the minimiser on the walls of the working set. A wall that blocks joins it, and one that pulls leaves.</source>
        <translation>Cada passo mira o minimizador nas paredes do conjunto de trabalho. A parede que bloqueia entra nele, e a que puxa sai.</translation>
    </message>
    <message>
        <source>Out and back</source>
        <translation>Ida e volta</translation>
    </message>
    <message>
        <source>The step ignores the wall, and the projection brings it back to the nearest feasible point.</source>
        <translation>O passo ignora a parede, e a projeção o traz de volta ao ponto viável mais próximo.</translation>
    </message>
    <message>
        <source>Four ways along the walls</source>
        <translation>Quatro caminhos pelas paredes</translation>
    </message>
    <message>
        <source>Three of them end in a few steps. Frank–Wolfe zigzags, because the minimum is no vertex.</source>
        <translation>Três deles terminam em poucos passos. Frank–Wolfe ziguezagueia, pois o mínimo não é um vértice.</translation>
    </message>
    <message>
        <source>Lecture: penalties and barriers</source>
        <translation>Aula: penalidades e barreiras</translation>
    </message>
    <message>
        <source>Minimising without constraints, again and again, from outside and from inside.</source>
        <translation>Minimizar sem restrições, repetidamente, por fora e por dentro.</translation>
    </message>
    <message>
        <source>A price for trespassing</source>
        <translation>Um preço pela invasão</translation>
    </message>
    <message>
        <source>The dashed graph is f plus the penalty. As the weight grows, its minimum moves towards the wall.</source>
        <translation>O gráfico tracejado é f mais a penalidade. Conforme o peso cresce, seu mínimo se aproxima da parede.</translation>
    </message>
    <message>
        <source>From both sides</source>
        <translation>Pelos dois lados</translation>
    </message>
    <message>
        <source>The penalty’s values lie below the minimum and the barrier’s above it, so together they bracket it.</source>
        <translation>Os valores da penalidade ficam abaixo do mínimo e os da barreira acima, e juntos o cercam.</translation>
    </message>
    <message>
        <source>Shift the penalty</source>
        <translation>Desloque a penalidade</translation>
    </message>
    <message>
        <source>The multipliers move the penalty’s wall inwards. So the weight can stay small, and the level sets round.</source>
        <translation>Os multiplicadores movem a parede da penalidade para dentro. Assim o peso fica pequeno, e as curvas de nível redondas.</translation>
    </message>
    <message>
        <source>What a fixed weight can do</source>
        <translation>O que um peso fixo consegue</translation>
    </message>
    <message>
        <source>With the weight held at 2, the penalty method stops short. The augmented Lagrangian goes on to the minimum.</source>
        <translation>Com o peso fixo em 2, o método de penalidade para antes. O lagrangiano aumentado segue até o mínimo.</translation>
    </message>
    <message>
        <source>Poisson’s equation on a grid</source>
        <translation>A equação de Poisson em uma malha</translation>
    </message>
    <message>
        <source>There are 2,500 unknowns. Conjugate gradients needs 79 steps, and with incomplete Cholesky 34.</source>
        <translation>São 2500 incógnitas. Gradientes conjugados leva 79 passos e, com Cholesky incompleto, 34.</translation>
    </message>
    <message>
        <source>Lecture: from two unknowns to ten thousand</source>
        <translation>Aula: de duas incógnitas a dez mil</translation>
    </message>
    <message>
        <source>Conjugate gradients as a polynomial, why clusters help, and a preconditioned Poisson problem.</source>
        <translation>Gradientes conjugados como polinômio, por que aglomerados ajudam, e um problema de Poisson precondicionado.</translation>
    </message>
    <message>
        <source>Two unknowns, two steps</source>
        <translation>Duas incógnitas, dois passos</translation>
    </message>
    <message>
        <source>Conjugate gradients reaches the centre of the ellipses in two steps. Why exactly two?</source>
        <translation>Gradientes conjugados chega ao centro das elipses em dois passos. Por que exatamente dois?</translation>
    </message>
    <message>
        <source>A polynomial with two roots</source>
        <translation>Um polinômio com duas raízes</translation>
    </message>
    <message>
        <source>Step k multiplies the error in each eigenvector by a polynomial of degree k. Two roots can cover both eigenvalues.</source>
        <translation>O passo k multiplica o erro em cada autovetor por um polinômio de grau k. Duas raízes cobrem os dois autovalores.</translation>
    </message>
    <message>
        <source>The best polynomial</source>
        <translation>O melhor polinômio</translation>
    </message>
    <message>
        <source>With 40 eigenvalues, the roots spread out among them. Chebyshev’s polynomial does nearly as well, and gives the bound.</source>
        <translation>Com 40 autovalores, as raízes se espalham entre eles. O polinômio de Chebyshev é quase tão bom, e dá a cota.</translation>
    </message>
    <message>
        <source>Clusters</source>
        <translation>Aglomerados</translation>
    </message>
    <message>
        <source>One root goes to each lone eigenvalue, and a few serve the whole cluster: 502 unknowns take 7 steps.</source>
        <translation>Uma raiz vai para cada autovalor isolado, e poucas bastam para o aglomerado: 502 incógnitas levam 7 passos.</translation>
    </message>
    <message>
        <source>A matrix from a grid</source>
        <translation>A matriz de uma malha</translation>
    </message>
    <message>
        <source>Each of 900 unknowns is tied to its four neighbours. A product with A is cheap, and is all that the method needs.</source>
        <translation>Cada uma das 900 incógnitas se liga às quatro vizinhas. O produto por A é barato, e é tudo de que o método precisa.</translation>
    </message>
    <message>
        <source>Sweeps smooth the error</source>
        <translation>As varreduras suavizam o erro</translation>
    </message>
    <message>
        <source>A preconditioner makes a cluster</source>
        <translation>Um precondicionador cria um aglomerado</translation>
    </message>
    <message>
        <source>Incomplete Cholesky gathers most eigenvalues near 1, so that conjugate gradients needs less than half the steps.</source>
        <translation>Cholesky incompleto junta a maioria dos autovalores perto de 1, e gradientes conjugados leva menos da metade dos passos.</translation>
    </message>
    <message>
        <source>Ten thousand unknowns</source>
        <translation>Dez mil incógnitas</translation>
    </message>
    <message>
        <source>Plain conjugate gradients takes 159 steps, far fewer than n. With a preconditioner it takes under 70.</source>
        <translation>Gradientes conjugados puro leva 159 passos, bem menos que n. Com um precondicionador, leva menos de 70.</translation>
    </message>
    <message>
        <source>A few sweeps wipe out the roughness, though Jacobi leaves a chessboard. What is smooth then hardly moves.</source>
        <translation>Poucas varreduras apagam a aspereza, embora Jacobi deixe um xadrez. O que é suave quase não muda.</translation>
    </message>
    <message>
        <source>With κ = 25, momentum takes the error’s rate from 12/13 to 2/3 in the long run. The legend has the rate so far.</source>
        <translation>Com κ = 25, o momento leva a taxa do erro de 12/13 a 2/3 no limite. A legenda mostra a taxa até aqui.</translation>
    </message>
    <message>
        <source>In the long run, each sweep multiplies a method’s error by its spectral radius: 0.8, 0.64 and 0.25.</source>
        <translation>No limite, cada varredura multiplica o erro de cada método pelo seu raio espectral: 0,8; 0,64 e 0,25.</translation>
    </message>
    <message>
        <source>Lecture: Without derivatives</source>
        <translation>Aula: sem derivadas</translation>
    </message>
    <message>
        <source>What comparing values alone can do, what it costs, and where it fails.</source>
        <translation>O que a mera comparação de valores consegue, quanto custa e onde falha.</translation>
    </message>
    <message>
        <source>A kink does no harm</source>
        <translation>Um bico não atrapalha</translation>
    </message>
    <message>
        <source>f has no derivative at its minimum, but the method only asks which of two values is lower.</source>
        <translation>f não tem derivada no mínimo, mas o método só pergunta qual de dois valores é menor.</translation>
    </message>
    <message>
        <source>Two valleys</source>
        <translation>Dois vales</translation>
    </message>
    <message>
        <source>The method assumes one valley. Here the first cut throws the deeper one away.</source>
        <translation>O método supõe um único vale. Aqui o primeiro corte descarta o mais fundo.</translation>
    </message>
    <message>
        <source>The simplex takes the valley’s shape</source>
        <translation>O simplex toma a forma do vale</translation>
    </message>
    <message>
        <source>In a curved valley the triangle grows long and thin, and follows the bend.</source>
        <translation>Num vale curvo o triângulo fica longo e fino, e acompanha a curva.</translation>
    </message>
    <message>
        <source>What a gradient is worth</source>
        <translation>Quanto vale um gradiente</translation>
    </message>
    <message>
        <source>The same valley. BFGS speeds up towards the end, while the simplex is still on its way.</source>
        <translation>O mesmo vale. O BFGS acelera no fim, enquanto o simplex ainda está a caminho.</translation>
    </message>
    <message>
        <source>McKinnon’s trap</source>
        <translation>A armadilha de McKinnon</translation>
    </message>
    <message>
        <source>f is convex and has a gradient everywhere, yet this simplex contracts for ever, towards a point on a slope.</source>
        <translation>f é convexa e tem gradiente em toda parte, mas este simplex se contrai sem fim, rumo a um ponto numa encosta.</translation>
    </message>
</context>
<context>
    <name>ExamplesMenu</name>
    <message>
        <source>&amp;Gallery…</source>
        <translation>&amp;Galeria…</translation>
    </message>
</context>
<context>
    <name>ExerciseWords</name>
    <message>
        <source>Solve %1, where</source>
        <translation>Resolva %1, em que</translation>
    </message>
    <message>
        <source>Minimise %1, where</source>
        <translation>Minimize %1, em que</translation>
    </message>
    <message>
        <source>Minimise</source>
        <translation>Minimize</translation>
    </message>
    <message>
        <source>subject to</source>
        <translation>sujeito a</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Ponto inicial</translation>
    </message>
    <message>
        <source>First basis</source>
        <translation>Base inicial</translation>
    </message>
    <message>
        <source>Exercise %1</source>
        <translation>Exercício %1</translation>
    </message>
    <message>
        <source>In Zigzag: New Exercise, with this method, %1 variables and the seed %2.</source>
        <extracomment>%1 is the number of variables.</extracomment>
        <translation>No Zigzag: Novo exercício, com este método, %1 variáveis e a semente %2.</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Nome:</translation>
    </message>
    <message>
        <source>Work out the first two steps by hand.</source>
        <translation>Faça os dois primeiros passos à mão.</translation>
    </message>
    <message>
        <source>%1: answers</source>
        <translation>%1: respostas</translation>
    </message>
    <message>
        <source>%1, exercise %2</source>
        <extracomment>%1 is a method and %2 is the seed.</extracomment>
        <translation>%1, exercício %2</translation>
    </message>
    <message>
        <source>Only %1 different exercises were found. Ask for fewer, or for more variables.</source>
        <translation>Só foram encontrados %1 exercícios diferentes. Peça menos, ou mais variáveis.</translation>
    </message>
</context>
<context>
    <name>ExportCommands</name>
    <message>
        <source>Save the picture</source>
        <translation>Salvar a figura</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>Imagem PNG (*.png)</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>Desenho SVG (*.svg)</translation>
    </message>
    <message>
        <source>PDF page (*.pdf)</source>
        <translation>Página PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Save &amp;Picture…</source>
        <translation>Salvar &amp;figura…</translation>
    </message>
    <message>
        <source>Save &amp;Working as LaTeX…</source>
        <translation>Salvar resolução em &amp;LaTeX…</translation>
    </message>
    <message>
        <source>Save the worked solution</source>
        <translation>Salvar a resolução</translation>
    </message>
    <message>
        <source>LaTeX document (*.tex)</source>
        <translation>Documento LaTeX (*.tex)</translation>
    </message>
    <message>
        <source>Save &amp;Table as CSV…</source>
        <translation>Salvar &amp;tabela em CSV…</translation>
    </message>
    <message>
        <source>Save the table</source>
        <translation>Salvar a tabela</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>Tabela CSV (*.csv)</translation>
    </message>
    <message>
        <source>Drawing the pages…</source>
        <translation>Desenhando as páginas…</translation>
    </message>
    <message>
        <source>Save slides</source>
        <translation>Salvar slides</translation>
    </message>
    <message>
        <source>Numbered files of this name exist already. Replace them?</source>
        <translation>Já existem arquivos numerados com este nome. Substituí-los?</translation>
    </message>
    <message>
        <source>PDF slides (*.pdf)</source>
        <translation>Slides em PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Numbered PNG pictures (*.png)</source>
        <translation>Imagens PNG numeradas (*.png)</translation>
    </message>
    <message>
        <source>Numbered SVG drawings (*.svg)</source>
        <translation>Desenhos SVG numerados (*.svg)</translation>
    </message>
    <message>
        <source>&amp;Copy Picture</source>
        <translation>Copiar fi&amp;gura</translation>
    </message>
    <message>
        <source>Save Sl&amp;ides…</source>
        <translation>Salvar sli&amp;des…</translation>
    </message>
    <message>
        <source>TikZ figure (*.tex)</source>
        <translation>Figura TikZ (*.tex)</translation>
    </message>
    <message>
        <source>The problem has a mistake: %1</source>
        <translation>O problema tem um erro: %1</translation>
    </message>
    <message>
        <source>Save a web page</source>
        <translation>Salvar uma página web</translation>
    </message>
    <message>
        <source>Web page (*.html)</source>
        <translation>Página web (*.html)</translation>
    </message>
    <message>
        <source>Drawing the steps…</source>
        <translation>Desenhando os passos…</translation>
    </message>
    <message>
        <source>Save exercise sheets</source>
        <translation>Salvar listas de exercícios</translation>
    </message>
    <message>
        <source>Working out the exercises…</source>
        <translation>Resolvendo os exercícios…</translation>
    </message>
    <message>
        <source>Save We&amp;b Page…</source>
        <translation>Salvar página &amp;web…</translation>
    </message>
    <message>
        <source>Save Ani&amp;mation…</source>
        <translation>Salvar ani&amp;mação…</translation>
    </message>
    <message>
        <source>Save Picture as Tik&amp;Z…</source>
        <translation>Salvar figura em Tik&amp;Z…</translation>
    </message>
    <message>
        <source>Save &amp;Exercise Sheets…</source>
        <translation>Salvar listas de e&amp;xercícios…</translation>
    </message>
</context>
<context>
    <name>ExportForm</name>
    <message>
        <source>&amp;First step</source>
        <translation>&amp;Primeiro passo</translation>
    </message>
    <message>
        <source>&amp;Last step</source>
        <translation>Último pa&amp;sso</translation>
    </message>
    <message>
        <source>With the &amp;blackboard beside the picture</source>
        <translation>Com o &amp;quadro ao lado da figura</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Salvar…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Save slides</source>
        <translation>Salvar slides</translation>
    </message>
    <message>
        <source>The &amp;whole lecture, in one PDF file</source>
        <translation>A aula &amp;inteira, em um só arquivo PDF</translation>
    </message>
    <message>
        <source>Save a web page</source>
        <translation>Salvar uma página web</translation>
    </message>
    <message>
        <source>Cut a run after &amp;step</source>
        <translation>Cortar a execução após o &amp;passo</translation>
    </message>
    <message>
        <source>The &amp;whole lecture</source>
        <translation>A aula &amp;inteira</translation>
    </message>
    <message>
        <source>Save an animation</source>
        <translation>Salvar uma animação</translation>
    </message>
    <message>
        <source>What &amp;moves</source>
        <translation>O que se &amp;move</translation>
    </message>
    <message>
        <source>&amp;Size</source>
        <translation>&amp;Tamanho</translation>
    </message>
    <message>
        <source>Save exercise sheets</source>
        <translation>Salvar listas de exercícios</translation>
    </message>
    <message>
        <source>S&amp;tudents:</source>
        <translation>&amp;Alunos:</translation>
    </message>
    <message>
        <source>Each student gets a different problem. A second file has the worked answers.</source>
        <translation>Cada aluno recebe um problema diferente. Um segundo arquivo traz as resoluções.</translation>
    </message>
</context>
<context>
    <name>ExportProgress</name>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
</context>
<context>
    <name>ExportSource</name>
    <message>
        <source>Waiting for the runs to end…</source>
        <translation>Aguardando o fim das execuções…</translation>
    </message>
    <message>
        <source>Reading the lecture…</source>
        <translation>Lendo a aula…</translation>
    </message>
    <message>
        <source>Problem %1 has a mistake: %2</source>
        <translation>O problema %1 tem um erro: %2</translation>
    </message>
</context>
<context>
    <name>Families</name>
    <message>
        <source>Along conjugate directions</source>
        <translation>Por direções conjugadas</translation>
    </message>
    <message>
        <source>Within the constraints</source>
        <translation>Dentro das restrições</translation>
    </message>
    <message>
        <source>Down the gradient</source>
        <translation>Contra o gradiente</translation>
    </message>
    <message>
        <source>One variable at a time</source>
        <translation>Uma variável por vez</translation>
    </message>
    <message>
        <source>With curvature</source>
        <translation>Com curvatura</translation>
    </message>
    <message>
        <source>With momentum or scaling</source>
        <translation>Com momento ou reescala</translation>
    </message>
    <message>
        <source>Without derivatives</source>
        <translation>Sem derivadas</translation>
    </message>
    <message>
        <source>With penalties or barriers</source>
        <translation>Com penalidades ou barreiras</translation>
    </message>
</context>
<context>
    <name>Figures</name>
    <message>
        <source>%1 leaves, %2 enters</source>
        <translation>%1 sai, %2 entra</translation>
    </message>
    <message>
        <source>no slope along %1</source>
        <translation>sem inclinação em %1</translation>
    </message>
    <message>
        <source>model</source>
        <translation>modelo</translation>
    </message>
    <message>
        <source>rejected</source>
        <translation>rejeitado</translation>
    </message>
    <message>
        <source>gap</source>
        <translation>lacuna</translation>
    </message>
    <message>
        <source>central path</source>
        <translation>trajetória central</translation>
    </message>
    <message>
        <source>tangent step</source>
        <translation>passo tangente</translation>
    </message>
    <message>
        <source>way back</source>
        <translation>volta</translation>
    </message>
    <message>
        <source>dropped: %1</source>
        <translation>sai: %1</translation>
    </message>
</context>
<context>
    <name>FileWords</name>
    <message>
        <source>There is no such file.</source>
        <translation>Esse arquivo não existe.</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>Isto é uma pasta, não um arquivo.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Não é possível ler o arquivo: %1.</translation>
    </message>
    <message>
        <source>The file is too large: the limit is %1 MB.</source>
        <translation>O arquivo é grande demais: o limite é %1 MB.</translation>
    </message>
</context>
<context>
    <name>Formula</name>
    <message>
        <source>sin</source>
        <extracomment>The name of the sine in a formula.</extracomment>
        <translation>sen</translation>
    </message>
    <message>
        <source>tan</source>
        <extracomment>The name of the tangent in a formula.</extracomment>
        <translation>tg</translation>
    </message>
    <message>
        <source>span</source>
        <extracomment>The linear span, as in span(d₀, d₁).</extracomment>
        <translation>span</translation>
    </message>
    <message>
        <source>old</source>
        <extracomment>A short subscript for the value from the step before.</extracomment>
        <translation>ant</translation>
    </message>
</context>
<context>
    <name>GridModel</name>
    <message>
        <source>Nothing was pasted: %1×%2 cells do not fit here.</source>
        <translation>Nada foi colado: um bloco %1×%2 não cabe aqui.</translation>
    </message>
    <message>
        <source>Nothing was pasted: “%1” is not a number such as -2, 0.5 or 3/4.</source>
        <translation>Nada foi colado: “%1” não é um número como -2; 0,5 ou 3/4.</translation>
    </message>
    <message>
        <source>Row %1, column %2: “%3” is not a number such as -2, 0.5 or 3/4.</source>
        <translation>Linha %1, coluna %2: “%3” não é um número como -2; 0,5 ou 3/4.</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Célula</translation>
    </message>
</context>
<context>
    <name>GridWords</name>
    <message>
        <source>The iterate</source>
        <translation>O iterado</translation>
    </message>
    <message>
        <source>The error</source>
        <translation>O erro</translation>
    </message>
    <message>
        <source>The residual</source>
        <translation>O resíduo</translation>
    </message>
    <message>
        <source>layer %1 of %2</source>
        <translation>camada %1 de %2</translation>
    </message>
    <message>
        <source>scaled to this step</source>
        <translation>na escala deste passo</translation>
    </message>
    <message>
        <source>%1, step %2</source>
        <translation>%1, passo %2</translation>
    </message>
    <message>
        <source>at the start</source>
        <translation>no início</translation>
    </message>
    <message>
        <source>peak %1 of the start’s</source>
        <translation>pico: %1 do inicial</translation>
    </message>
</context>
<context>
    <name>GuessScene</name>
    <message>
        <source>guess</source>
        <translation>palpite</translation>
    </message>
</context>
<context>
    <name>GuessWords</name>
    <message>
        <source>The point is exactly right.</source>
        <translation>O ponto está exatamente certo.</translation>
    </message>
    <message>
        <source>Off by %1: the step has length zero.</source>
        <translation>Errou por %1: o passo tem tamanho zero.</translation>
    </message>
    <message>
        <source>Off by %1, or %2% of the step.</source>
        <translation>Errou por %1, ou %2% do passo.</translation>
    </message>
    <message>
        <source>Wrong: no variable leaves.</source>
        <translation>Errado: nenhuma variável sai.</translation>
    </message>
    <message>
        <source>Right: no variable leaves.</source>
        <translation>Certo: nenhuma variável sai.</translation>
    </message>
    <message>
        <source>Wrong: %1 leaves.</source>
        <translation>Errado: %1 sai.</translation>
    </message>
    <message>
        <source>Right: %1 leaves.</source>
        <translation>Certo: %1 sai.</translation>
    </message>
    <message>
        <source>Nearly: %2 ties with %1, and the lower index leaves.</source>
        <translation>Quase: %2 empata com %1, e sai a de menor índice.</translation>
    </message>
    <message>
        <source>Wrong: %1 leaves, not %2.</source>
        <translation>Errado: sai %1, e não %2.</translation>
    </message>
</context>
<context>
    <name>Handles</name>
    <message>
        <source>one step</source>
        <translation>um passo</translation>
    </message>
    <message>
        <source>worst case</source>
        <translation>pior caso</translation>
    </message>
    <message>
        <source>Drag the start</source>
        <translation>Arraste o ponto inicial</translation>
    </message>
    <message>
        <source>Drag the centre</source>
        <translation>Arraste o centro</translation>
    </message>
    <message>
        <source>Turn and stretch A</source>
        <translation>Gire e estique A</translation>
    </message>
    <message>
        <source>Turn direction %1</source>
        <translation>Gire a direção %1</translation>
    </message>
    <message>
        <source>Shift the wall; Delete removes it</source>
        <translation>Desloque a parede; Delete a remove</translation>
    </message>
    <message>
        <source>Turn the wall</source>
        <translation>Gire a parede</translation>
    </message>
    <message>
        <source>Delete removes this sign condition</source>
        <translation>Delete remove esta condição de sinal</translation>
    </message>
    <message>
        <source>Drag the probe along the walls</source>
        <translation>Arraste a sonda pelas paredes</translation>
    </message>
</context>
<context>
    <name>HeadlineWords</name>
    <message>
        <source>subject to %1</source>
        <translation>sujeito a %1</translation>
    </message>
    <message>
        <source>%1 unknowns</source>
        <translation>%1 incógnitas</translation>
    </message>
    <message>
        <source>%1 non-zeros</source>
        <translation>%1 não nulos</translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>&amp;About Zigzag</source>
        <translation>&amp;Sobre o Zigzag</translation>
    </message>
    <message>
        <source>About Zigzag</source>
        <translation>Sobre o Zigzag</translation>
    </message>
    <message>
        <source>Zigzag %1 shows gradient methods step by step.

It is built on Qt, Eigen, GMP and QCustomPlot, which puts this program under the GNU GPL, version 3 or later.</source>
        <translation>O Zigzag %1 mostra métodos de gradiente passo a passo.

Ele usa Qt, Eigen, GMP e QCustomPlot, o que coloca este programa sob a GNU GPL, versão 3 ou posterior.</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual (em inglês)</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>&amp;Teclas</translation>
    </message>
    <message>
        <source>Problem &amp;Language</source>
        <translation>&amp;Linguagem dos problemas</translation>
    </message>
</context>
<context>
    <name>InputWords</name>
    <message>
        <source>The text is too large: the limit is %2 MB.</source>
        <translation>O texto é grande demais: o limite é %2 MB.</translation>
    </message>
    <message>
        <source>The formulas are too long: the limit is %2 numbers, variables and operations.</source>
        <translation>As fórmulas são longas demais: o limite é de %2 números, variáveis e operações.</translation>
    </message>
    <message>
        <source>Brackets, signs or powers are nested too deeply: the limit is %2 levels.</source>
        <translation>Há parênteses, sinais ou potências aninhados demais: o limite é de %2 níveis.</translation>
    </message>
    <message>
        <source>There are too many variables: the limit is %2.</source>
        <translation>Há variáveis demais: o limite é %2.</translation>
    </message>
    <message>
        <source>There are too many constraints or rows: the limit is %2.</source>
        <translation>Há restrições ou linhas demais: o limite é %2.</translation>
    </message>
    <message>
        <source>There are too many methods: the limit is %2.</source>
        <translation>Há métodos demais: o limite é %2.</translation>
    </message>
    <message>
        <source>The power in “%1” is too large: the limit is %2.</source>
        <translation>O expoente em “%1” é grande demais: o limite é %2.</translation>
    </message>
    <message>
        <source>The number of steps must be a whole number from 0 to %2.</source>
        <translation>O número de passos deve ser um inteiro de 0 a %2.</translation>
    </message>
    <message>
        <source>“%1” is too large: numbers go up to about 1.8e308.</source>
        <translation>“%1” é grande demais: os números vão até cerca de 1,8e308.</translation>
    </message>
    <message>
        <source>“%1” cannot be read here.</source>
        <translation>Não é possível ler “%1” aqui.</translation>
    </message>
    <message>
        <source>The bracket “%1” is never closed.</source>
        <translation>Falta fechar “%1”.</translation>
    </message>
    <message>
        <source>The bracket “%1” closes nothing.</source>
        <translation>“%1” não fecha nada.</translation>
    </message>
    <message>
        <source>A number or a variable is missing next to “%1”.</source>
        <translation>Falta um número ou uma variável ao lado de “%1”.</translation>
    </message>
    <message>
        <source>An operator such as +, * or ^ is missing before “%1”.</source>
        <translation>Falta um operador como +, * ou ^ antes de “%1”.</translation>
    </message>
    <message>
        <source>“%1” is not a known word. A variable is one letter with an optional index, such as x or x1; a comment starts with #.</source>
        <translation>“%1” não é uma palavra conhecida. Uma variável é uma letra com índice opcional, como x ou x1; um comentário começa com #.</translation>
    </message>
    <message>
        <source>“%1” can be read in two ways. Add brackets to show which is meant.</source>
        <translation>“%1” pode ser lido de duas maneiras. Use parênteses para indicar qual delas.</translation>
    </message>
    <message>
        <source>“e” could be a variable or Euler’s number. List the variables, as in f(d, e) = …, or write exp(1).</source>
        <translation>“e” pode ser uma variável ou o número de Euler. Liste as variáveis, como em f(d, e) = …, ou escreva exp(1).</translation>
    </message>
    <message>
        <source>“%1” is a division by zero.</source>
        <translation>“%1” é uma divisão por zero.</translation>
    </message>
    <message>
        <source>“%1” is not defined as a real number.</source>
        <translation>“%1” não está definido como número real.</translation>
    </message>
    <message>
        <source>A number is needed here, not “%1”.</source>
        <translation>Aqui é preciso um número, e não “%1”.</translation>
    </message>
    <message>
        <source>“%1” has no variable.</source>
        <translation>“%1” não tem nenhuma variável.</translation>
    </message>
    <message>
        <source>“%1” is not among the variables of f, which are: %2.</source>
        <translation>“%1” não está entre as variáveis de f, que são: %2.</translation>
    </message>
    <message>
        <source>The variable “%1” is listed twice.</source>
        <translation>A variável “%1” aparece duas vezes na lista.</translation>
    </message>
    <message>
        <source>“%1” and “%2” would be different variables. Use one spelling, or list both, as in f(…) = ….</source>
        <translation>“%1” e “%2” seriam variáveis diferentes. Use uma só grafia, ou liste as duas, como em f(…) = ….</translation>
    </message>
    <message>
        <source>There is no problem here yet. Type one, such as: minimize x^2 + 2y^2</source>
        <translation>Ainda não há um problema aqui. Digite um, por exemplo: minimizar x^2 + 2y^2</translation>
    </message>
    <message>
        <source>The function to minimize is missing. Write one, such as: minimize x1^2 + x2^2</source>
        <translation>Falta a função a minimizar. Escreva uma, por exemplo: minimizar x1^2 + x2^2</translation>
    </message>
    <message>
        <source>The problem already has a function. Put a line of --- between two problems.</source>
        <translation>O problema já tem uma função. Ponha uma linha com --- entre dois problemas.</translation>
    </message>
    <message>
        <source>“%1” has no relation. Is &lt;=, &gt;= or = missing?</source>
        <translation>“%1” não tem relação. Falta &lt;=, &gt;= ou =?</translation>
    </message>
    <message>
        <source>No constraint follows “%1”.</source>
        <translation>Não há nenhuma restrição depois de “%1”.</translation>
    </message>
    <message>
        <source>These comparisons do not form a chain like 0 &lt;= x &lt;= 4. Put each on a line of its own.</source>
        <translation>Estas comparações não formam uma cadeia como 0 &lt;= x &lt;= 4. Ponha cada uma em sua própria linha.</translation>
    </message>
    <message>
        <source>A system needs as many equations as variables (equations: %2, variables: %3).</source>
        <translation>Um sistema precisa de tantas equações quantas são as variáveis (equações: %2, variáveis: %3).</translation>
    </message>
    <message>
        <source>There are no numbers in “%1”.</source>
        <translation>Não há números em “%1”.</translation>
    </message>
    <message>
        <source>The rows differ in length: this one has %2, and the first has %3.</source>
        <translation>As linhas têm tamanhos diferentes: esta tem %2, e a primeira tem %3.</translation>
    </message>
    <message>
        <source>The matrix must be square, but it is %2×%3.</source>
        <translation>A matriz deve ser quadrada, mas é %2×%3.</translation>
    </message>
    <message>
        <source>The matrix needs a column for each variable (columns: %2, variables: %3).</source>
        <translation>A matriz precisa de uma coluna para cada variável (colunas: %2, variáveis: %3).</translation>
    </message>
    <message>
        <source>One row or one column is needed here, not a matrix.</source>
        <translation>Aqui é preciso uma linha ou uma coluna, e não uma matriz.</translation>
    </message>
    <message>
        <source>“%1” has the wrong number of entries: %2 instead of %3.</source>
        <translation>“%1” tem o número errado de componentes: %2 em vez de %3.</translation>
    </message>
    <message>
        <source>A comma in “%1” could be a decimal comma or a separator. Write decimals with a point, or separate with “;” or “, ”.</source>
        <translation>Uma vírgula em “%1” pode ser decimal ou um separador. Escreva os decimais com ponto, ou separe com “;” ou “, ”.</translation>
    </message>
    <message>
        <source>%2 is missing. Add a line such as: %2 = […]</source>
        <translation>Falta %2. Acrescente uma linha como: %2 = […]</translation>
    </message>
    <message>
        <source>“%1” is not used. A system is given by A, b and c, a start by x0, and constraints by “subject to A x = b”.</source>
        <translation>“%1” não é usado. Um sistema é dado por A, b e c; o ponto inicial, por x0; e as restrições, por “sujeito a A x = b”.</translation>
    </message>
    <message>
        <source>“%1” is given twice. Remove one, or put a line of --- between two problems.</source>
        <translation>“%1” aparece duas vezes. Remova uma, ou ponha uma linha com --- entre dois problemas.</translation>
    </message>
    <message>
        <source>“%1” is not a setting. The settings are: %2.</source>
        <translation>“%1” não é uma opção. As opções são: %2.</translation>
    </message>
    <message>
        <source>“%1” needs a value.</source>
        <translation>“%1” precisa de um valor.</translation>
    </message>
    <message>
        <source>“%1” is not one of the choices, which are: %2.</source>
        <translation>“%1” não é uma das alternativas, que são: %2.</translation>
    </message>
    <message>
        <source>“%1” must be greater than zero.</source>
        <translation>“%1” deve ser maior que zero.</translation>
    </message>
    <message>
        <source>The method %2 has no setting “%1”.</source>
        <translation>O método %2 não tem a opção “%1”.</translation>
    </message>
    <message>
        <source>There must be as many directions as variables (directions: %2, variables: %3).</source>
        <translation>Deve haver tantas direções quantas são as variáveis (direções: %2, variáveis: %3).</translation>
    </message>
    <message>
        <source>The directions are linearly dependent, so they cannot be made conjugate.</source>
        <translation>As direções são linearmente dependentes, logo não é possível torná-las conjugadas.</translation>
    </message>
    <message>
        <source>The basis needs one variable for each independent constraint: %3, not %2.</source>
        <translation>A base precisa de uma variável para cada restrição independente: %3, e não %2.</translation>
    </message>
    <message>
        <source>The basis “%1” is singular: its columns are linearly dependent. Choose other variables.</source>
        <translation>A base “%1” é singular: suas colunas são linearmente dependentes. Escolha outras variáveis.</translation>
    </message>
    <message>
        <source>“%1” is not a variable of the standard form, which has: %2.</source>
        <translation>“%1” não é uma variável da forma padrão, que tem: %2.</translation>
    </message>
    <message>
        <source>The function is undefined at the origin, the default start. Add a line such as: start: (1, 1)</source>
        <translation>A função não está definida na origem, o ponto inicial padrão. Acrescente uma linha como: start: (1, 1)</translation>
    </message>
    <message>
        <source>A frame is two opposite corners, such as: frame: (-1, 0), (4, 3)</source>
        <translation>Um enquadramento são dois cantos opostos, como: frame: (-1, 0), (4, 3)</translation>
    </message>
    <message>
        <source>A is not symmetric, so Ax − b is not the gradient of f. Minimizing and maximizing need a symmetric A.</source>
        <translation>A matriz A não é simétrica, logo Ax − b não é o gradiente de f. Minimizar e maximizar exigem A simétrica.</translation>
    </message>
    <message>
        <source>“%1” must lie in %2.</source>
        <translation>“%1” deve estar em %2.</translation>
    </message>
    <message>
        <source>There are too many constants: the limit is %2.</source>
        <translation>Há constantes demais: o limite é %2.</translation>
    </message>
    <message>
        <source>An exponent seems to be lost in “%1”.</source>
        <translation>Parece que um expoente se perdeu em “%1”.</translation>
    </message>
    <message>
        <source>“%1” is not known.</source>
        <translation>“%1” não é conhecido.</translation>
    </message>
    <message>
        <source>“%1” could be a number, or a multiple of the variable %2.</source>
        <translation>“%1” pode ser um número ou um múltiplo da variável %2.</translation>
    </message>
    <message>
        <source>“%1” could be %2 or %3.</source>
        <translation>“%1” pode ser %2 ou %3.</translation>
    </message>
    <message>
        <source>The sizes in “%1” do not fit together: %2 and %3.</source>
        <translation>As dimensões em “%1” não combinam: %2 e %3.</translation>
    </message>
    <message>
        <source>“%1” is a vector, but a number is needed. For its length, write ||…||.</source>
        <translation>“%1” é um vetor, mas é preciso um número. Para o seu comprimento, escreva ||…||.</translation>
    </message>
    <message>
        <source>A strict inequality leaves out the boundary, where the optimum may lie.</source>
        <translation>Uma desigualdade estrita exclui a fronteira, onde o ótimo pode estar.</translation>
    </message>
    <message>
        <source>“%1” is no interval. Write its lower and its upper end, as in [0, 4].</source>
        <translation>“%1” não é um intervalo. Escreva o extremo inferior e o superior, como em [0, 4].</translation>
    </message>
    <message>
        <source>A relative tolerance must be below 1, such as 0.01 or 1e-6.</source>
        <translation>Uma tolerância relativa deve ser menor que 1, como 0,01 ou 1e-6.</translation>
    </message>
    <message>
        <source>Did you mean %1?</source>
        <translation>Você quis dizer %1?</translation>
    </message>
    <message>
        <source>These methods suit it: %1.</source>
        <translation>Estes métodos servem: %1.</translation>
    </message>
    <message>
        <source>There is not enough memory for this problem. Try a smaller one, or fewer methods.</source>
        <translation>Não há memória suficiente para este problema. Tente um menor, ou menos métodos.</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, linha %2: %3</translation>
    </message>
    <message>
        <source>“%1” is not a known function. There are sqrt, cbrt, abs, pow, exp, ln, log10, sin, cos, tan, asin, acos, atan, sinh, cosh and tanh; for a product, write *.</source>
        <translation>“%1” não é uma função conhecida. Há sqrt, cbrt, abs, pow, exp, ln, log10, sin, cos, tan, asin, acos, atan, sinh, cosh e tanh; para um produto, escreva *.</translation>
    </message>
</context>
<context>
    <name>LanguageMenu</name>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>O do &amp;sistema</translation>
    </message>
</context>
<context>
    <name>LatexWords</name>
    <message>
        <source>Steps %1 to %2</source>
        <translation>Passos %1 a %2</translation>
    </message>
    <message>
        <source>Worked solution</source>
        <translation>Resolução</translation>
    </message>
</context>
<context>
    <name>LectureList</name>
    <message>
        <source>Problems of the lecture</source>
        <translation>Problemas da aula</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Adicionar</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplicar</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Descer</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fechar</translation>
    </message>
</context>
<context>
    <name>LectureModel</name>
    <message>
        <source>Has a mistake: %1</source>
        <translation>Contém um erro: %1</translation>
    </message>
</context>
<context>
    <name>LookMenu</name>
    <message>
        <source>&amp;Larger</source>
        <translation>&amp;Maior</translation>
    </message>
    <message>
        <source>&amp;Smaller</source>
        <translation>M&amp;enor</translation>
    </message>
    <message>
        <source>&amp;Usual</source>
        <translation>&amp;Normal</translation>
    </message>
    <message>
        <source>&amp;Dark Theme</source>
        <translation>Tema esc&amp;uro</translation>
    </message>
    <message>
        <source>Te&amp;xt Size</source>
        <translation>&amp;Tamanho do texto</translation>
    </message>
</context>
<context>
    <name>ManualWindow</name>
    <message>
        <source>Zigzag manual</source>
        <translation>Manual do Zigzag (em inglês)</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manual</translation>
    </message>
</context>
<context>
    <name>MathWords</name>
    <message>
        <source>holds</source>
        <translation>vale</translation>
    </message>
    <message>
        <source>fails</source>
        <translation>não vale</translation>
    </message>
</context>
<context>
    <name>MatrixGrid</name>
    <message>
        <source>Meaning of the grid</source>
        <translation>Significado da grade</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Ordem</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Adicionar</translation>
    </message>
    <message>
        <source>Add a constraint</source>
        <translation>Adicionar uma restrição</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>Remove the current constraint</source>
        <translation>Remover a restrição atual</translation>
    </message>
    <message>
        <source>Error in the grid</source>
        <translation>Erro na grade</translation>
    </message>
    <message>
        <source>Number of variables</source>
        <translation>Número de variáveis</translation>
    </message>
    <message>
        <source>Matrix A and vector b</source>
        <translation>Matriz A e vetor b</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Restrições</translation>
    </message>
    <message>
        <source>f is not quadratic, so it has no A and b. Edit it as text.</source>
        <translation>f não é quadrática, logo não tem A nem b. Edite-a como texto.</translation>
    </message>
    <message>
        <source>Above %1 unknowns there is no grid to edit. The Matrix view shows the pattern of A.</source>
        <translation>Acima de %1 incógnitas não há tabela para editar. A vista Matriz mostra o padrão de A.</translation>
    </message>
</context>
<context>
    <name>MatrixWords</name>
    <message>
        <source>non-zeros: %1</source>
        <translation>não nulos: %1</translation>
    </message>
    <message>
        <source>per row: %1</source>
        <translation>por linha: %1</translation>
    </message>
    <message>
        <source>its top left corner</source>
        <translation>seu canto superior esquerdo</translation>
    </message>
    <message>
        <source>%1, corner</source>
        <translation>%1, canto</translation>
    </message>
    <message>
        <source>%1 by compressed rows, %2 as a dense matrix</source>
        <translation>%1 em linhas comprimidas, %2 como matriz densa</translation>
    </message>
    <message>
        <source>M’s factor</source>
        <translation>fator de M</translation>
    </message>
</context>
<context>
    <name>MeasureWords</name>
    <message>
        <source>Gap to the best value</source>
        <translation>Diferença para o valor ótimo</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Resíduo</translation>
    </message>
    <message>
        <source>Error, e = x − x*</source>
        <translation>Erro, e = x − x*</translation>
    </message>
    <message>
        <source>Error in the A-norm</source>
        <translation>Erro na norma de A</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>&amp;Quit</source>
        <translation>Sa&amp;ir</translation>
    </message>
    <message>
        <source>&amp;Type the Problem</source>
        <translation>Digitar o &amp;problema</translation>
    </message>
    <message>
        <source>&amp;Path Ahead</source>
        <translation>Caminho &amp;adiante</translation>
    </message>
    <message>
        <source>&amp;Values of f</source>
        <translation>&amp;Valores de f</translation>
    </message>
    <message>
        <source>Principal &amp;Axes</source>
        <translation>&amp;Eixos principais</translation>
    </message>
    <message>
        <source>&amp;Gradient and Tangent</source>
        <translation>&amp;Gradiente e tangente</translation>
    </message>
    <message>
        <source>Expanding &amp;Subspace</source>
        <translation>&amp;Subespaço crescente</translation>
    </message>
    <message>
        <source>&amp;Residuals</source>
        <translation>&amp;Resíduos</translation>
    </message>
    <message>
        <source>&amp;Conjugate Chords</source>
        <translation>&amp;Cordas conjugadas</translation>
    </message>
    <message>
        <source>Ratio &amp;Test</source>
        <translation>&amp;Teste da razão</translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation>M&amp;ostrar</translation>
    </message>
    <message>
        <source>&amp;List of Problems…</source>
        <translation>&amp;Lista de problemas…</translation>
    </message>
    <message>
        <source>&amp;Next Problem</source>
        <translation>&amp;Próximo problema</translation>
    </message>
    <message>
        <source>P&amp;revious Problem</source>
        <translation>Problema a&amp;nterior</translation>
    </message>
    <message>
        <source>A&amp;dd a Problem</source>
        <translation>A&amp;dicionar um problema</translation>
    </message>
    <message>
        <source>&amp;Keep This View</source>
        <translation>&amp;Guardar esta vista</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Arquivo</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>E&amp;xemplos</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>Ex&amp;ibir</translation>
    </message>
    <message>
        <source>&amp;Blackboard</source>
        <translation>&amp;Quadro</translation>
    </message>
    <message>
        <source>&amp;Lecture</source>
        <translation>Au&amp;la</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aj&amp;uda</translation>
    </message>
    <message>
        <source>Gradient F&amp;ield</source>
        <translation>Ca&amp;mpo de gradientes</translation>
    </message>
    <message>
        <source>E&amp;quations as Lines</source>
        <translation>E&amp;quações como retas</translation>
    </message>
    <message>
        <source>&amp;KKT Probe</source>
        <translation>Sonda &amp;KKT</translation>
    </message>
</context>
<context>
    <name>MethodList</name>
    <message>
        <source>a number in %1</source>
        <translation>um número em %1</translation>
    </message>
    <message>
        <source>Suits: %1.</source>
        <translation>Serve para: %1.</translation>
    </message>
    <message>
        <source>The first value of a setting is its default. Every method also has: %1.</source>
        <translation>O primeiro valor de uma opção é o padrão. Todo método também tem: %1.</translation>
    </message>
    <message>
        <source>“step-size: exact” fixes no step: the method then chooses the length in its own way.</source>
        <translation>“step-size: exact” não fixa o passo: o método escolhe então o comprimento a seu modo.</translation>
    </message>
</context>
<context>
    <name>MethodMenu</name>
    <message>
        <source>Methods to add</source>
        <translation>Métodos para adicionar</translation>
    </message>
    <message>
        <source>again, with other settings…</source>
        <translation>de novo, com outras opções…</translation>
    </message>
    <message>
        <source>these ignore the constraints</source>
        <translation>estes ignoram as restrições</translation>
    </message>
    <message>
        <source>The other methods</source>
        <translation>Os outros métodos</translation>
    </message>
    <message>
        <source>take at most %1 unknowns</source>
        <translation>aceitam no máximo %1 incógnitas</translation>
    </message>
</context>
<context>
    <name>Methods</name>
    <message>
        <source>Conjugate directions</source>
        <translation>Direções conjugadas</translation>
    </message>
    <message>
        <source>Makes the directions that you give conjugate, and takes each once.</source>
        <translation>Torna conjugadas as direções dadas e segue cada uma só uma vez.</translation>
    </message>
    <message>
        <source>a quadratic or a linear system; it ignores constraints</source>
        <translation>uma quadrática ou um sistema linear; ignora restrições</translation>
    </message>
    <message>
        <source>Conjugate gradients</source>
        <translation>Gradientes conjugados</translation>
    </message>
    <message>
        <source>Adds some of the last direction, and solves a quadratic in n steps.</source>
        <translation>Soma parte da direção anterior e resolve uma quadrática em n passos.</translation>
    </message>
    <message>
        <source>any smooth function or linear system; it ignores constraints</source>
        <translation>qualquer função suave ou sistema linear; ignora restrições</translation>
    </message>
    <message>
        <source>Try another rule, such as “direction: %1”.</source>
        <translation>Tente outra regra, como “direction: %1”.</translation>
    </message>
    <message>
        <source>Reduced gradient</source>
        <translation>Gradiente reduzido</translation>
    </message>
    <message>
        <source>Moves the non-basic variables downhill, and changes its basis at a wall.</source>
        <translation>Desce com as variáveis não básicas e troca de base em uma parede.</translation>
    </message>
    <message>
        <source>Allow more steps, or try conjugate gradients.</source>
        <translation>Permita mais passos, ou tente gradientes conjugados.</translation>
    </message>
    <message>
        <source>Steepest descent</source>
        <translation>Método do gradiente</translation>
    </message>
    <message>
        <source>Goes straight downhill, and zigzags in a valley.</source>
        <translation>Desce pelo maior declive e ziguezagueia em um vale.</translation>
    </message>
    <message>
        <source>Coordinate descent</source>
        <translation>Descida por coordenadas</translation>
    </message>
    <message>
        <source>Searches along each axis in turn, and so makes a staircase.</source>
        <translation>Busca ao longo de um eixo por vez e forma uma escada.</translation>
    </message>
    <message>
        <source>The steps only shrink. Try a larger step size.</source>
        <translation>Os passos só diminuem. Tente um tamanho de passo maior.</translation>
    </message>
    <message>
        <source>The steps do not shrink with the gradient. Try “step-size: 1/(k+1)”.</source>
        <translation>Os passos não diminuem com o gradiente. Tente “step-size: 1/(k+1)”.</translation>
    </message>
    <message>
        <source>Slows each variable by all the slopes that it has had.</source>
        <translation>Freia cada variável por todas as inclinações que ela já teve.</translation>
    </message>
    <message>
        <source>Slows each variable by its recent slopes.</source>
        <translation>Freia cada variável pelas suas inclinações recentes.</translation>
    </message>
    <message>
        <source>RMSProp with momentum.</source>
        <translation>RMSProp com momento.</translation>
    </message>
    <message>
        <source>The Jacobian’s columns are dependent here. Try another start, or “damping: 1”.</source>
        <translation>As colunas da jacobiana são dependentes aqui. Tente outro ponto inicial, ou “damping: 1”.</translation>
    </message>
    <message>
        <source>Far from a solution the model misleads. Try “line-search: armijo”.</source>
        <translation>Longe de uma solução, o modelo engana. Tente “line-search: armijo”.</translation>
    </message>
    <message>
        <source>Replaces each term by its tangent, and solves for those.</source>
        <translation>Troca cada termo pela sua tangente e resolve para elas.</translation>
    </message>
    <message>
        <source>a sum of squares, or equations that are not linear; it ignores constraints</source>
        <translation>uma soma de quadrados, ou equações não lineares; ignora restrições</translation>
    </message>
    <message>
        <source>Golden section</source>
        <translation>Seção áurea</translation>
    </message>
    <message>
        <source>Shrinks an interval, with one new value of f a step.</source>
        <translation>Reduz um intervalo, com um novo valor de f por passo.</translation>
    </message>
    <message>
        <source>a function of one variable; it ignores constraints</source>
        <translation>uma função de uma variável; ignora restrições</translation>
    </message>
    <message>
        <source>usual: %1</source>
        <translation>usual: %1</translation>
    </message>
    <message>
        <source>Try a shorter step, or less momentum.</source>
        <translation>Tente um passo mais curto, ou menos momento.</translation>
    </message>
    <message>
        <source>Heavy ball</source>
        <translation>Bola pesada</translation>
    </message>
    <message>
        <source>Keeps some of its last step, and so rolls along a valley.</source>
        <translation>Guarda parte do último passo, e assim rola pelo vale.</translation>
    </message>
    <message>
        <source>Takes the gradient where the momentum is about to lead.</source>
        <translation>Toma o gradiente onde o momento vai levar.</translation>
    </message>
    <message>
        <source>Tumbles a simplex downhill, away from its worst vertex.</source>
        <translation>Rola um simplex para baixo, para longe do pior vértice.</translation>
    </message>
    <message>
        <source>any function, even one with kinks; it ignores constraints</source>
        <translation>qualquer função, mesmo com bicos; ignora restrições</translation>
    </message>
    <message>
        <source>The Hessian is singular or undefined here. Try another start, or “line-search: armijo”.</source>
        <translation>A hessiana é singular ou não existe aqui. Tente outro ponto inicial, ou “line-search: armijo”.</translation>
    </message>
    <message>
        <source>Newton’s method</source>
        <translation>Método de Newton</translation>
    </message>
    <message>
        <source>Jumps to the centre of the quadratic model.</source>
        <translation>Salta para o centro do modelo quadrático.</translation>
    </message>
    <message>
        <source>Learns the inverse Hessian from the steps that it takes.</source>
        <translation>Aprende a inversa da hessiana com os passos que dá.</translation>
    </message>
    <message>
        <source>The older twin of BFGS, which needs a more exact search.</source>
        <translation>O irmão mais velho do BFGS, que pede uma busca mais exata.</translation>
    </message>
    <message>
        <source>The simplest update, of rank one. It may turn indefinite.</source>
        <translation>A atualização mais simples, de posto um. Pode ficar indefinida.</translation>
    </message>
    <message>
        <source>Row %1 has a zero on the diagonal, and every order of the equations has one.</source>
        <translation>A linha %1 tem um zero na diagonal, e toda ordem das equações tem algum.</translation>
    </message>
    <message>
        <source>Row %1 has a zero on the diagonal. In the order %2, the equations are diagonally dominant.</source>
        <translation>A linha %1 tem um zero na diagonal. Na ordem %2, as equações são diagonalmente dominantes.</translation>
    </message>
    <message>
        <source>Row %1 has a zero on the diagonal. In the order %2, the equations have none.</source>
        <translation>A linha %1 tem um zero na diagonal. Na ordem %2, as equações não têm nenhum.</translation>
    </message>
    <message>
        <source>The spectral radius is %1. Only an ω below 2 can bring it below 1.</source>
        <translation>O raio espectral é %1. Só um ω menor que 2 pode deixá-lo abaixo de 1.</translation>
    </message>
    <message>
        <source>The spectral radius is %1, not below 1. In the order %2, the equations are diagonally dominant.</source>
        <translation>O raio espectral é %1, e não menor que 1. Na ordem %2, as equações são diagonalmente dominantes.</translation>
    </message>
    <message>
        <source>The spectral radius is %1, not below 1.</source>
        <translation>O raio espectral é %1, e não menor que 1.</translation>
    </message>
    <message>
        <source>best: %1</source>
        <translation>melhor: %1</translation>
    </message>
    <message>
        <source>a linear system, symmetric or not, or a quadratic; it ignores constraints</source>
        <translation>um sistema linear, simétrico ou não, ou uma quadrática; ignora restrições</translation>
    </message>
    <message>
        <source>Solves each equation for its variable, all from the old values.</source>
        <translation>Resolve cada equação para a sua variável, só com valores antigos.</translation>
    </message>
    <message>
        <source>Solves each equation in turn, from the newest values.</source>
        <translation>Resolve uma equação por vez, com os valores mais novos.</translation>
    </message>
    <message>
        <source>Gauss–Seidel, with each move ω times as long.</source>
        <translation>Gauss–Seidel, com cada movimento ω vezes mais longo.</translation>
    </message>
    <message>
        <source>Trust region</source>
        <translation>Região de confiança</translation>
    </message>
    <message>
        <source>Follows the model only as far as it has proved true.</source>
        <translation>Segue o modelo só até onde ele se mostrou fiel.</translation>
    </message>
    <message>
        <source>any smooth function with linear constraints</source>
        <translation>qualquer função suave com restrições lineares</translation>
    </message>
    <message>
        <source>any smooth function, with or without constraints</source>
        <translation>qualquer função suave, com ou sem restrições</translation>
    </message>
    <message>
        <source>It zigzags between vertices, and the gap falls only like 1/k. Loosen the tolerance.</source>
        <translation>Ele ziguezagueia entre vértices, e a lacuna só cai como 1/k. Afrouxe a tolerância.</translation>
    </message>
    <message>
        <source>Heads for the vertex where the linear model is best.</source>
        <translation>Segue para o vértice em que o modelo linear é melhor.</translation>
    </message>
    <message>
        <source>any smooth function on a bounded region with linear constraints</source>
        <translation>qualquer função suave em uma região limitada com restrições lineares</translation>
    </message>
    <message>
        <source>The point still breaks a constraint. Try another start, or a larger weight or growth.</source>
        <translation>O ponto ainda viola uma restrição. Tente outro ponto inicial, ou um peso ou crescimento maior.</translation>
    </message>
    <message>
        <source>Penalty method</source>
        <translation>Método de penalidade</translation>
    </message>
    <message>
        <source>Pays for breaking a constraint, and raises the price at each step.</source>
        <translation>Paga por violar uma restrição, e aumenta o preço a cada passo.</translation>
    </message>
    <message>
        <source>Barrier method</source>
        <translation>Método de barreira</translation>
    </message>
    <message>
        <source>Keeps off the walls with a logarithm, and weakens it at each step.</source>
        <translation>Afasta-se das paredes com um logaritmo, e o enfraquece a cada passo.</translation>
    </message>
    <message>
        <source>any smooth function, on a region with an inside and linear equalities</source>
        <translation>qualquer função suave, em uma região com interior e igualdades lineares</translation>
    </message>
    <message>
        <source>Augmented Lagrangian</source>
        <translation>Lagrangiano aumentado</translation>
    </message>
    <message>
        <source>Shifts the penalty by the multipliers, so that the weight can stay small.</source>
        <translation>Desloca a penalidade pelos multiplicadores, para que o peso possa ficar pequeno.</translation>
    </message>
    <message>
        <source>Projected gradient</source>
        <translation>Gradiente projetado</translation>
    </message>
    <message>
        <source>Steps downhill regardless, and returns to the nearest feasible point.</source>
        <translation>Desce sem olhar as paredes, e volta ao ponto viável mais próximo.</translation>
    </message>
    <message>
        <source>Gradient projection</source>
        <translation>Projeção do gradiente</translation>
    </message>
    <message>
        <source>Slides down along the active walls, and lets go of one that pulls.</source>
        <translation>Desliza pelas paredes ativas, e solta a que puxa.</translation>
    </message>
    <message>
        <source>Active set</source>
        <translation>Conjunto ativo</translation>
    </message>
    <message>
        <source>Jumps to the minimiser on a set of walls, and adds or drops one wall.</source>
        <translation>Salta para o minimizador em um conjunto de paredes, e inclui ou retira uma.</translation>
    </message>
    <message>
        <source>a strictly convex quadratic with linear constraints</source>
        <translation>uma quadrática estritamente convexa com restrições lineares</translation>
    </message>
    <message>
        <source>Zoutendijk’s method</source>
        <translation>Método de Zoutendijk</translation>
    </message>
    <message>
        <source>Takes the feasible direction in a box that goes furthest downhill.</source>
        <translation>Toma, em uma caixa, a direção viável que mais desce.</translation>
    </message>
    <message>
        <source>Row %1 has a zero on the diagonal.</source>
        <translation>A linha %1 tem um zero na diagonal.</translation>
    </message>
</context>
<context>
    <name>NonBasicView</name>
    <message>
        <source>Seen from %1 and %2</source>
        <translation>Visto de %1 e %2</translation>
    </message>
</context>
<context>
    <name>NoteWords</name>
    <message>
        <source>A curves f downwards, so the methods climb: the solution is the maximum of f, not its minimum.</source>
        <translation>A matriz A curva f para baixo, logo os métodos sobem: a solução é o máximo de f, e não o mínimo.</translation>
    </message>
    <message>
        <source>f curves downwards, so only a constraint can give it a minimum.</source>
        <translation>f se curva para baixo, logo só uma restrição pode lhe dar um mínimo.</translation>
    </message>
    <message>
        <source>f curves upwards, so only a constraint can give it a maximum.</source>
        <translation>f se curva para cima, logo só uma restrição pode lhe dar um máximo.</translation>
    </message>
    <message>
        <source>A is singular: in some direction f does not curve.</source>
        <translation>A matriz A é singular: em alguma direção, f não tem curvatura.</translation>
    </message>
    <message>
        <source>A is singular, at least to rounding: Ax = b has no solution, or infinitely many.</source>
        <translation>A é singular, ao menos até o arredondamento: Ax = b não tem solução, ou tem infinitas.</translation>
    </message>
    <message>
        <source>A is singular: Ax = b has infinitely many solutions, and the start decides which one is found.</source>
        <translation>A matriz A é singular: Ax = b tem infinitas soluções, e o ponto inicial decide qual é encontrada.</translation>
    </message>
    <message>
        <source>A is singular, and Ax = b has no solution.</source>
        <translation>A matriz A é singular, e Ax = b não tem solução.</translation>
    </message>
    <message>
        <source>The start breaks a constraint.</source>
        <translation>O ponto inicial viola uma restrição.</translation>
    </message>
    <message>
        <source>The start %1 is not strictly inside the region, so the run begins at %2.</source>
        <translation>O ponto inicial %1 não está estritamente dentro da região, e a execução começa em %2.</translation>
    </message>
    <message>
        <source>The start %1 breaks a constraint, so the run begins at the nearest feasible point, %2.</source>
        <translation>O ponto inicial %1 viola uma restrição, logo a execução parte do ponto viável mais próximo, %2.</translation>
    </message>
    <message>
        <source>The equality %1 follows from the others and is left out.</source>
        <translation>A igualdade %1 decorre das outras e foi descartada.</translation>
    </message>
    <message>
        <source>These equalities follow from the others and are left out: %1.</source>
        <translation>Estas igualdades decorrem das outras e foram descartadas: %1.</translation>
    </message>
    <message>
        <source>These methods ignore the constraints: %1.</source>
        <translation>Estes métodos ignoram as restrições: %1.</translation>
    </message>
    <message>
        <source>Nothing uses the value of %1.</source>
        <translation>Nada usa o valor de %1.</translation>
    </message>
    <message>
        <source>positive definite</source>
        <translation>definida positiva</translation>
    </message>
    <message>
        <source>positive semidefinite</source>
        <translation>semidefinida positiva</translation>
    </message>
    <message>
        <source>negative definite</source>
        <translation>definida negativa</translation>
    </message>
    <message>
        <source>negative semidefinite</source>
        <translation>semidefinida negativa</translation>
    </message>
    <message>
        <source>indefinite</source>
        <translation>indefinida</translation>
    </message>
    <message>
        <source>zero</source>
        <translation>nula</translation>
    </message>
    <message>
        <source>A is not symmetric, so solving Ax = b is not minimising f, and methods that rely on that may fail.</source>
        <translation>A não é simétrica, logo resolver Ax = b não é minimizar f, e os métodos que contam com isso podem falhar.</translation>
    </message>
    <message>
        <source>A is not symmetric, so the centre of the level sets is not the solution.</source>
        <translation>A não é simétrica, e por isso o centro das curvas de nível não é a solução.</translation>
    </message>
    <message>
        <source>A is not symmetric, so solving Ax = b is not minimising f, and the methods may fail. The level sets belong to (A + Aᵀ)/2.</source>
        <translation>A matriz A não é simétrica, logo resolver Ax = b não é minimizar f, e os métodos podem falhar. As curvas de nível são as de (A + Aᵀ)/2.</translation>
    </message>
    <message>
        <source>A is indefinite: f is a saddle, and nothing guarantees that the methods converge.</source>
        <translation>A matriz A é indefinida: f é uma sela, e nada garante que os métodos convirjam.</translation>
    </message>
    <message>
        <source>f is a saddle: it curves upwards in some directions and downwards in others.</source>
        <translation>f é uma sela: curva-se para cima em algumas direções e para baixo em outras.</translation>
    </message>
    <message>
        <source>f is not known to be concave, so the maximum may be only local. Try another start.</source>
        <translation>Não se sabe se f é côncava, logo o máximo pode ser apenas local. Tente outro ponto inicial.</translation>
    </message>
    <message>
        <source>f is not known to be convex, so the minimum may be only local. Try another start.</source>
        <translation>Não se sabe se f é convexa, logo o mínimo pode ser apenas local. Tente outro ponto inicial.</translation>
    </message>
    <message>
        <source>f is not known to be concave, so a run may stop at a saddle or at a maximum that is only local. Try another start.</source>
        <translation>Não se sabe se f é côncava, logo uma execução pode parar em um ponto de sela ou em um máximo apenas local. Tente outro ponto inicial.</translation>
    </message>
    <message>
        <source>f is not known to be convex, so a run may stop at a saddle or at a minimum that is only local. Try another start.</source>
        <translation>Não se sabe se f é convexa, logo uma execução pode parar em um ponto de sela ou em um mínimo apenas local. Tente outro ponto inicial.</translation>
    </message>
    <message>
        <source>The constraint %1 has none of the variables of f. Are their names spelt alike?</source>
        <translation>A restrição %1 não tem nenhuma das variáveis de f. Os nomes estão escritos do mesmo jeito?</translation>
    </message>
    <message>
        <source>The equalities fix every variable, so nothing is left to choose. If they are meant as the start, write “start:” before them.</source>
        <translation>As igualdades fixam todas as variáveis, e não resta nada a escolher. Se elas são o ponto inicial, escreva “start:” antes delas.</translation>
    </message>
    <message>
        <source>A run stops where f is merely flat: its gradient meets the rule, but the point may be far from any solution.</source>
        <translation>Uma execução para onde f é apenas plana: o gradiente satisfaz o critério, mas o ponto pode estar longe de qualquer solução.</translation>
    </message>
    <message>
        <source>No b is given, so b = A·ones, and the solution is all ones.</source>
        <translation>Sem b, vale b = A·ones, e a solução é toda de uns.</translation>
    </message>
    <message>
        <source>The problem is not known to be convex, so there may be a better point elsewhere. Try another start.</source>
        <translation>Não se sabe se o problema é convexo, então pode haver um ponto melhor em outro lugar. Tente outro ponto inicial.</translation>
    </message>
</context>
<context>
    <name>OptionsForm</name>
    <message>
        <source>Start</source>
        <translation>Ponto inicial</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolerância</translation>
    </message>
    <message>
        <source>Step limit</source>
        <translation>Máx. de passos</translation>
    </message>
    <message>
        <source>Error in “%1”</source>
        <translation>Erro em “%1”</translation>
    </message>
    <message>
        <source>Type numbers with commas between them, such as (1, -0.5) or (3/4, 2).</source>
        <translation>Digite números separados por ponto e vírgula, como (1; -0,5) ou (3/4; 2).</translation>
    </message>
    <message>
        <source>The start needs one number for each variable: %1, not %2.</source>
        <translation>O ponto inicial precisa de um número para cada variável: %1, e não %2.</translation>
    </message>
    <message>
        <source>f or its gradient is not defined there.</source>
        <translation>f ou seu gradiente não está definido ali.</translation>
    </message>
    <message>
        <source>The tolerance must be a positive number, such as 0.01 or 1e-6.</source>
        <translation>A tolerância deve ser um número positivo, como 0,01 ou 1e-6.</translation>
    </message>
    <message>
        <source>The step limit must be a whole number from 1 to %1.</source>
        <translation>O máximo de passos deve ser um inteiro de 1 a %1.</translation>
    </message>
    <message>
        <source>Type “origin”, “ones”, “random”, or one number for each unknown.</source>
        <translation>Digite “origin”, “ones”, “random”, ou um número para cada incógnita.</translation>
    </message>
</context>
<context>
    <name>OutcomeWords</name>
    <message>
        <source>But %1, so this is still far from a solution: try a residual rule.</source>
        <translation>Mas %1, logo ainda se está longe de uma solução: tente um critério de resíduo.</translation>
    </message>
    <message numerus="yes">
        <source>Stopped at the limit of %n steps: %1.</source>
        <translation>
            <numerusform>Parou no limite de %n passo: %1.</numerusform>
            <numerusform>Parou no limite de %n passos: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Stopped at step %1, as more steps would not fit in memory: %2.</source>
        <translation>Parou no passo %1, pois mais passos não caberiam na memória: %2.</translation>
    </message>
    <message>
        <source>Stalled at step %1: x no longer changes, and %2.</source>
        <translation>Estagnou no passo %1: x não muda mais, e %2.</translation>
    </message>
    <message>
        <source>The tolerance may be finer than rounding allows.</source>
        <translation>A tolerância pode ser menor do que o arredondamento permite.</translation>
    </message>
    <message>
        <source>Stalled at step %1: f has no highest point along the next direction.</source>
        <translation>Estagnou no passo %1: f não tem ponto de máximo ao longo da próxima direção.</translation>
    </message>
    <message>
        <source>Stalled at step %1: f has no lowest point along the next direction.</source>
        <translation>Estagnou no passo %1: f não tem ponto de mínimo ao longo da próxima direção.</translation>
    </message>
    <message>
        <source>It levels off, or stops being defined; try another start.</source>
        <translation>Ela se aplaina ou deixa de estar definida; tente outro ponto inicial.</translation>
    </message>
    <message>
        <source>Jammed at step %1: the steps shrank to nothing against a wall, and %2.</source>
        <translation>Travou no passo %1: os passos encolheram até sumir junto a uma parede, e %2.</translation>
    </message>
    <message>
        <source>Cannot begin: f or its gradient has no value at %1.</source>
        <translation>Não é possível começar: f ou seu gradiente não tem valor em %1.</translation>
    </message>
    <message>
        <source>Try another start.</source>
        <translation>Tente outro ponto inicial.</translation>
    </message>
    <message>
        <source>Diverged at step %1: %2 went from %3 to %4.</source>
        <translation>Divergiu no passo %1: %2 foi de %3 para %4.</translation>
    </message>
    <message>
        <source>No step is needed: %1.</source>
        <translation>Nenhum passo é necessário: %1.</translation>
    </message>
    <message numerus="yes">
        <source>Converged in %n steps: %1.</source>
        <translation>
            <numerusform>Convergiu em %n passo: %1.</numerusform>
            <numerusform>Convergiu em %n passos: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>no feasible direction goes uphill</source>
        <translation>não há direção viável de subida</translation>
    </message>
    <message>
        <source>no feasible direction goes downhill</source>
        <translation>não há direção viável de descida</translation>
    </message>
    <message>
        <source>the residual is exactly zero</source>
        <translation>o resíduo é exatamente zero</translation>
    </message>
    <message>
        <source>the residual is zero to rounding (%1, from %2 at the start)</source>
        <translation>o resíduo é zero, a menos de arredondamento (%1; no início, %2)</translation>
    </message>
    <message>
        <source>the relative step %1</source>
        <translation>o passo relativo %1</translation>
    </message>
    <message>
        <source>%1 is below %2</source>
        <translation>%1 é menor que %2</translation>
    </message>
    <message>
        <source>%1 is not below %2</source>
        <translation>%1 não é menor que %2</translation>
    </message>
    <message>
        <source>the stopping rule is not met (%1)</source>
        <translation>o critério de parada não foi satisfeito (%1)</translation>
    </message>
    <message>
        <source>This is the maximum.</source>
        <translation>Este é o máximo.</translation>
    </message>
    <message>
        <source>This is the minimum.</source>
        <translation>Este é o mínimo.</translation>
    </message>
    <message>
        <source>Allow more steps, or loosen the tolerance.</source>
        <translation>Permita mais passos, ou aumente a tolerância.</translation>
    </message>
    <message>
        <source>The method needs a symmetric positive definite A.</source>
        <translation>O método exige A simétrica e definida positiva.</translation>
    </message>
    <message>
        <source>Try a shorter step.</source>
        <translation>Tente um passo menor.</translation>
    </message>
    <message>
        <source>A fixed step must be below 2/λₘₐₓ = %1, and this one is %2.</source>
        <translation>Um passo fixo deve ser menor que 2/λₘₐₓ = %1, e este é %2.</translation>
    </message>
    <message>
        <source>Unbounded: f rises without limit.</source>
        <translation>Ilimitado: f cresce sem limite.</translation>
    </message>
    <message>
        <source>Unbounded: f falls without limit.</source>
        <translation>Ilimitado: f decresce sem limite.</translation>
    </message>
    <message>
        <source>Unbounded: from %1, f rises without limit in the direction %2.</source>
        <translation>Ilimitado: a partir de %1, f cresce sem limite na direção %2.</translation>
    </message>
    <message>
        <source>Unbounded: from %1, f falls without limit in the direction %2.</source>
        <translation>Ilimitado: a partir de %1, f decresce sem limite na direção %2.</translation>
    </message>
    <message>
        <source>Infeasible: no point meets all the constraints.</source>
        <translation>Inviável: nenhum ponto satisfaz todas as restrições.</translation>
    </message>
    <message>
        <source>Infeasible: no point meets %1.</source>
        <translation>Inviável: nenhum ponto satisfaz %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n more constraints</source>
        <translation>
            <numerusform>mais %n restrição</numerusform>
            <numerusform>mais %n restrições</numerusform>
        </translation>
    </message>
    <message>
        <source>Infeasible: no point meets %1 and %2 together.</source>
        <translation>Inviável: nenhum ponto satisfaz %1 e %2 ao mesmo tempo.</translation>
    </message>
    <message>
        <source>Broke down at step %1: the next step would divide by zero.</source>
        <translation>Falhou no passo %1: o próximo passo dividiria por zero.</translation>
    </message>
    <message>
        <source>Broke down at step %1: dᵀAd = 0 for d = %2, so the step length would divide by zero.</source>
        <translation>Falhou no passo %1: dᵀAd = 0 para d = %2, logo o tamanho do passo dividiria por zero.</translation>
    </message>
    <message>
        <source>This is a minimum, not a maximum; try another start.</source>
        <translation>Este é um mínimo, não um máximo; tente outro ponto inicial.</translation>
    </message>
    <message>
        <source>This is a local minimum; another start may find a lower one.</source>
        <translation>Este é um mínimo local; outro ponto inicial pode levar a um menor.</translation>
    </message>
    <message>
        <source>This is a local maximum; another start may find a higher one.</source>
        <translation>Este é um máximo local; outro ponto inicial pode levar a um maior.</translation>
    </message>
    <message>
        <source>This is a maximum, not a minimum; try another start.</source>
        <translation>Este é um máximo, não um mínimo; tente outro ponto inicial.</translation>
    </message>
    <message>
        <source>This is a saddle, not a maximum: f rises along %1. Try another start.</source>
        <translation>Este é um ponto de sela, não um máximo: f cresce na direção %1. Tente outro ponto inicial.</translation>
    </message>
    <message>
        <source>This is a saddle, not a minimum: f falls along %1. Try another start.</source>
        <translation>Este é um ponto de sela, não um mínimo: f decresce na direção %1. Tente outro ponto inicial.</translation>
    </message>
    <message>
        <source>This is a KKT point, but the second derivatives do not tell of which kind. Try another start.</source>
        <translation>Este é um ponto KKT, mas as segundas derivadas não dizem de que tipo. Tente outro ponto inicial.</translation>
    </message>
    <message>
        <source>Stopped at step %1: %2.</source>
        <translation>Parou no passo %1: %2.</translation>
    </message>
    <message>
        <source>The steps are too short for “round: %1”. Keep more decimals, or loosen the tolerance.</source>
        <translation>Os passos são curtos demais para “round: %1”. Mantenha mais casas decimais ou afrouxe a tolerância.</translation>
    </message>
    <message>
        <source>f is level here, but the second derivatives do not tell whether this is a minimum or a maximum. Try another start.</source>
        <translation>f não tem inclinação aqui, mas as segundas derivadas não dizem se é um mínimo ou um máximo. Tente outro ponto inicial.</translation>
    </message>
    <message>
        <source>But f is merely flat here: Newton’s step is still long. Try another start, or a smaller tolerance.</source>
        <translation>Mas f é apenas plana aqui: o passo de Newton ainda é longo. Tente outro ponto inicial ou uma tolerância menor.</translation>
    </message>
    <message>
        <source>Stalled at step %1: it found no solution, and came to rest with %2.</source>
        <translation>Estagnou no passo %1: não encontrou solução e parou com %2.</translation>
    </message>
    <message>
        <source>But this is an end of the interval, and f gets better beyond it. Try another interval.</source>
        <translation>Mas este é um extremo do intervalo, e f melhora além dele. Tente outro intervalo.</translation>
    </message>
    <message>
        <source>Stalled at step %1: none of %2 trials passed the line search’s tests.</source>
        <translation>Estagnou no passo %1: nenhuma de %2 tentativas passou nos testes da busca linear.</translation>
    </message>
    <message>
        <source>Try another start, or another first step.</source>
        <translation>Tente outro ponto inicial, ou outra primeira tentativa.</translation>
    </message>
    <message>
        <source>Stalled at step %1: the points have drawn together where f still has a slope.</source>
        <translation>Estagnou no passo %1: os pontos se juntaram onde f ainda tem inclinação.</translation>
    </message>
    <message>
        <source>Start again from here.</source>
        <translation>Recomece a partir daqui.</translation>
    </message>
    <message>
        <source>Broke down at step %1: the equations for the next direction have no single solution.</source>
        <translation>Falhou no passo %1: as equações da próxima direção não têm solução única.</translation>
    </message>
    <message>
        <source>Broke down at step %1: the formula for the step size has no positive value at k = %1.</source>
        <translation>Falhou no passo %1: a fórmula do tamanho do passo não tem valor positivo em k = %1.</translation>
    </message>
    <message>
        <source>Stopped at step %1: the next step leads to where f or its gradient has no value.</source>
        <translation>Parou no passo %1: o próximo passo leva a um ponto onde f ou o seu gradiente não tem valor.</translation>
    </message>
    <message>
        <source>Infeasible, as far as a search can tell: no point was found that meets all the constraints.</source>
        <translation>Inviável, até onde uma busca mostra: não se achou ponto que cumpra todas as restrições.</translation>
    </message>
    <message>
        <source>That is not proved; try another start.</source>
        <translation>Isso não está provado; tente outro ponto inicial.</translation>
    </message>
    <message>
        <source>Cannot begin: no point was found strictly inside the inequalities, which the method needs.</source>
        <translation>Não pode começar: não se achou ponto estritamente dentro das desigualdades, como o método exige.</translation>
    </message>
    <message>
        <source>Broke down at step %1: the region is open, and the linear model of f has no best point in it.</source>
        <translation>Falhou no passo %1: a região é ilimitada, e o modelo linear de f não tem nela um melhor ponto.</translation>
    </message>
    <message>
        <source>Bound the region, or try another method.</source>
        <translation>Limite a região, ou tente outro método.</translation>
    </message>
    <message>
        <source>Broke down at step %1: the function of this step has no minimiser, even with a far larger weight.</source>
        <translation>Falhou no passo %1: a função deste passo não tem minimizador, mesmo com um peso muito maior.</translation>
    </message>
    <message>
        <source>Try another start, or a method that stays within the constraints.</source>
        <translation>Tente outro ponto inicial, ou um método que fique dentro das restrições.</translation>
    </message>
    <message>
        <source>The gradients of the active constraints are dependent here, so no multipliers need exist.</source>
        <translation>Os gradientes das restrições ativas são dependentes aqui, e os multiplicadores podem não existir.</translation>
    </message>
    <message>
        <source>That is proved, by convexity.</source>
        <translation>Isso está provado, por convexidade.</translation>
    </message>
    <message>
        <source>Waiting for its turn.</source>
        <translation>Aguardando a vez.</translation>
    </message>
    <message>
        <source>Still running, at step %1.</source>
        <translation>Ainda em execução, no passo %1.</translation>
    </message>
    <message>
        <source>Interrupted at step %1, with %2.</source>
        <translation>Interrompido no passo %1, com %2.</translation>
    </message>
    <message>
        <source>Broke down: incomplete Cholesky needs every entry on A’s diagonal to be positive.</source>
        <translation>Falhou: Cholesky incompleto exige que toda a diagonal de A seja positiva.</translation>
    </message>
    <message>
        <source>Try another preconditioner.</source>
        <translation>Tente outro precondicionador.</translation>
    </message>
    <message>
        <source>Cannot begin: the first residual is too large to compute.</source>
        <translation>Não pode começar: o primeiro resíduo é grande demais para ser calculado.</translation>
    </message>
    <message>
        <source>f may have a kink here, where no gradient is small. Try a method without derivatives.</source>
        <translation>f pode ter um bico aqui, onde nenhum gradiente é pequeno. Tente um método sem derivadas.</translation>
    </message>
</context>
<context>
    <name>Panels</name>
    <message>
        <source>&amp;Show the Blackboard</source>
        <translation>Mostrar o &amp;quadro</translation>
    </message>
    <message>
        <source>Basis</source>
        <translation>Base</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Ta&amp;ble</source>
        <translation>Ta&amp;bela</translation>
    </message>
    <message>
        <source>&amp;Picture Only</source>
        <translation>Figura so&amp;zinha</translation>
    </message>
    <message>
        <source>Usual La&amp;yout</source>
        <translation>&amp;Disposição padrão</translation>
    </message>
    <message>
        <source>Show or hide the table of iterates (T)</source>
        <translation>Mostrar ou ocultar a tabela de iterações (T)</translation>
    </message>
</context>
<context>
    <name>PartChooser</name>
    <message>
        <source>Previous problem</source>
        <translation>Problema anterior</translation>
    </message>
    <message>
        <source>Next problem</source>
        <translation>Próximo problema</translation>
    </message>
    <message>
        <source>List of problems</source>
        <translation>Lista de problemas</translation>
    </message>
    <message>
        <source>Problem %1 of %2</source>
        <translation>Problema %1 de %2</translation>
    </message>
</context>
<context>
    <name>PathLegend</name>
    <message>
        <source>%1: does not converge</source>
        <translation>%1: não converge</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n steps</source>
        <translation>
            <numerusform>%1: %n passo</numerusform>
            <numerusform>%1: %n passos</numerusform>
        </translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Fixada</translation>
    </message>
    <message numerus="yes">
        <source>%1: not done in %n steps</source>
        <translation>
            <numerusform>%1: não termina em %n passo</numerusform>
            <numerusform>%1: não termina em %n passos</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>PictureExport</name>
    <message>
        <source>Level sets are drawn only for a problem in two or three variables.</source>
        <translation>As curvas de nível só são desenhadas para problemas de duas ou três variáveis.</translation>
    </message>
    <message>
        <source>A surface is drawn only for a problem in two variables.</source>
        <translation>A superfície só é desenhada para problemas de duas variáveis.</translation>
    </message>
    <message>
        <source>There is no step %1: the last is step %2.</source>
        <translation>Não existe o passo %1: o último é o passo %2.</translation>
    </message>
    <message>
        <source>There is no run %1: the last is run %2.</source>
        <translation>Não existe a execução %1: a última é a execução %2.</translation>
    </message>
    <message>
        <source>A spectrum is drawn only for a symmetric matrix, without constraints.</source>
        <translation>O espectro só é desenhado para uma matriz simétrica, sem restrições.</translation>
    </message>
    <message>
        <source>A pattern is drawn only for a loaded or generated matrix, or one with more than three rows.</source>
        <translation>O padrão só é desenhado para uma matriz carregada ou gerada, ou com mais de três linhas.</translation>
    </message>
    <message>
        <source>A grid is drawn only for poisson1d, poisson2d and poisson3d.</source>
        <translation>A malha só é desenhada para poisson1d, poisson2d e poisson3d.</translation>
    </message>
    <message>
        <source>A slice is drawn only for a problem in three or more variables, up to 200.</source>
        <translation>Um corte só é desenhado para um problema com três ou mais variáveis, até 200.</translation>
    </message>
</context>
<context>
    <name>PictureFile</name>
    <message>
        <source>There is not enough memory for a picture of this size.</source>
        <translation>Não há memória suficiente para uma figura deste tamanho.</translation>
    </message>
    <message>
        <source>The PDF file would be larger than 2 GB. Choose fewer steps.</source>
        <translation>O arquivo PDF teria mais de 2 GB. Escolha menos passos.</translation>
    </message>
    <message>
        <source>The name of a picture must end in .png, .svg, .pdf or .tex.</source>
        <translation>O nome de uma figura deve terminar em .png, .svg, .pdf ou .tex.</translation>
    </message>
</context>
<context>
    <name>PictureWorker</name>
    <message>
        <source>Computing…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>There is not enough memory for this view.</source>
        <translation>Não há memória suficiente para esta vista.</translation>
    </message>
</context>
<context>
    <name>Presenter</name>
    <message>
        <source>&amp;Present</source>
        <translation>&amp;Apresentar</translation>
    </message>
    <message>
        <source>Present &amp;On</source>
        <translation>Apresentar &amp;em</translation>
    </message>
    <message>
        <source>Blank screen</source>
        <translation>Tela apagada</translation>
    </message>
    <message>
        <source>Keys of the presentation</source>
        <translation>Teclas da apresentação</translation>
    </message>
    <message>
        <source>→ step   ·   ↓ next problem   ·   K blackboard   ·   R run   ·   B blank   ·   Esc leave</source>
        <translation>→ passo   ·   ↓ próximo problema   ·   K quadro   ·   R execução   ·   B apagar a tela   ·   Esc sair</translation>
    </message>
</context>
<context>
    <name>ProbeMarks</name>
    <message>
        <source>leftover</source>
        <translation>resto</translation>
    </message>
    <message>
        <source>✓ KKT point</source>
        <translation>✓ ponto KKT</translation>
    </message>
</context>
<context>
    <name>ProblemEditor</name>
    <message>
        <source>Problem text</source>
        <translation>Texto do problema</translation>
    </message>
</context>
<context>
    <name>ProblemSlider</name>
    <message>
        <source>Drag, or press Up and Down.</source>
        <translation>Arraste, ou use as setas para cima e para baixo.</translation>
    </message>
</context>
<context>
    <name>ProgressStrip</name>
    <message>
        <source>Esc stops</source>
        <translation>Esc para</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Parar</translation>
    </message>
    <message>
        <source>Run again (Ctrl+Enter)</source>
        <translation>Executar de novo (Ctrl+Enter)</translation>
    </message>
    <message>
        <source>Run again</source>
        <translation>Executar de novo</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progresso</translation>
    </message>
    <message>
        <source>Stopped before the end.</source>
        <translation>Interrompido antes do fim.</translation>
    </message>
</context>
<context>
    <name>ProgressWords</name>
    <message>
        <source>Reading the problem</source>
        <translation>Lendo o problema</translation>
    </message>
    <message>
        <source>Preparing the runs</source>
        <translation>Preparando as execuções</translation>
    </message>
    <message>
        <source>Finding the eigenvalues</source>
        <translation>Calculando os autovalores</translation>
    </message>
    <message>
        <source>%1, run %2 of %3</source>
        <translation>%1, execução %2 de %3</translation>
    </message>
    <message>
        <source>%1: step %2</source>
        <translation>%1: passo %2</translation>
    </message>
    <message>
        <source>Writing the file</source>
        <translation>Gravando o arquivo</translation>
    </message>
</context>
<context>
    <name>Quantities</name>
    <message>
        <source>The weight of this direction in the next one</source>
        <translation>O peso desta direção na próxima</translation>
    </message>
    <message>
        <source>The length of the non-basic variables’ direction, zero at a KKT point</source>
        <translation>A norma da direção das variáveis não básicas, nula em um ponto KKT</translation>
    </message>
    <message>
        <source>The length of F, the vector of left − right</source>
        <translation>O comprimento de F, o vetor de esquerda − direita</translation>
    </message>
    <message>
        <source>The ends of the interval</source>
        <translation>Os extremos do intervalo</translation>
    </message>
    <message>
        <source>The length of the interval</source>
        <translation>O comprimento do intervalo</translation>
    </message>
    <message>
        <source>The greatest distance from the best vertex to another</source>
        <translation>A maior distância do melhor vértice a outro</translation>
    </message>
    <message>
        <source>What is added to the Hessian’s diagonal to make it positive definite</source>
        <translation>O que se soma à diagonal da hessiana para torná-la definida positiva</translation>
    </message>
    <message>
        <source>The radius within which the model is trusted</source>
        <translation>O raio dentro do qual se confia no modelo</translation>
    </message>
    <message>
        <source>The actual fall over the predicted one</source>
        <translation>A queda real dividida pela prevista</translation>
    </message>
    <message>
        <source>The point of the region where the linear model is best</source>
        <translation>O ponto da região em que o modelo linear é melhor</translation>
    </message>
    <message>
        <source>The gap: how far the linear model falls on the way to its vertex</source>
        <translation>A lacuna: quanto o modelo linear cai no caminho até seu vértice</translation>
    </message>
    <message>
        <source>The weight in the function that the step from this point minimises</source>
        <translation>O peso na função que o passo a partir deste ponto minimiza</translation>
    </message>
    <message>
        <source>The estimates of the multipliers, one for each constraint</source>
        <translation>As estimativas dos multiplicadores, uma para cada restrição</translation>
    </message>
    <message>
        <source>The most by which a KKT condition fails</source>
        <translation>A maior violação de uma condição KKT</translation>
    </message>
    <message>
        <source>The multiple of the gradient that is taken before the projection</source>
        <translation>O múltiplo do gradiente que se toma antes da projeção</translation>
    </message>
    <message>
        <source>The length of the projected step over s, zero at a KKT point</source>
        <translation>A norma do passo projetado sobre s, nula em um ponto KKT</translation>
    </message>
    <message>
        <source>The numbers of the constraints that the step from this point keeps to</source>
        <translation>Os números das restrições que o passo a partir deste ponto acompanha</translation>
    </message>
    <message>
        <source>The length of the projected direction, zero at a KKT point</source>
        <translation>A norma da direção projetada, nula em um ponto KKT</translation>
    </message>
    <message>
        <source>The length of d or, where that is zero, the size of the most negative multiplier</source>
        <translation>A norma de d ou, se ela for nula, o módulo do multiplicador mais negativo</translation>
    </message>
    <message>
        <source>How steeply the best feasible direction falls, zero at a KKT point</source>
        <translation>Quanto desce a melhor direção viável, zero em um ponto KKT</translation>
    </message>
</context>
<context>
    <name>RecipeFields</name>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variáveis</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semente</translation>
    </message>
    <message>
        <source>&amp;Method:</source>
        <translation>&amp;Método:</translation>
    </message>
    <message>
        <source>&amp;Variables:</source>
        <translation>&amp;Variáveis:</translation>
    </message>
    <message>
        <source>&amp;Seed:</source>
        <translation>&amp;Semente:</translation>
    </message>
</context>
<context>
    <name>Refusals</name>
    <message>
        <source>Jacobi divides by the diagonal of A, which has a zero in row %2.</source>
        <translation>Jacobi divide pela diagonal de A, que tem um zero na linha %2.</translation>
    </message>
    <message>
        <source>The function is undefined or too large at the start %1. Choose another start.</source>
        <translation>A função não está definida ou é grande demais no ponto inicial %1. Escolha outro.</translation>
    </message>
    <message>
        <source>“%1” needs a quadratic function, and this one is not.</source>
        <translation>“%1” exige uma função quadrática, e esta não é.</translation>
    </message>
    <message>
        <source>A is not symmetric, so Ax − b is not the gradient of f. “%1” needs a symmetric A.</source>
        <translation>A matriz A não é simétrica, logo Ax − b não é o gradiente de f. “%1” exige A simétrica.</translation>
    </message>
    <message>
        <source>“%1” measures the distance to x*, which is not known to be unique here. Choose another rule.</source>
        <translation>“%1” mede a distância até x*, que aqui não se sabe se é único. Escolha outro critério.</translation>
    </message>
    <message>
        <source>“%1” minimises f, which solves Ax = b only if A is symmetric.</source>
        <translation>“%1” minimiza f, o que só resolve Ax = b se A for simétrica.</translation>
    </message>
    <message>
        <source>“%1” does not solve equations that are not linear.</source>
        <translation>“%1” não resolve equações não lineares.</translation>
    </message>
    <message>
        <source>“%1” needs f typed as a sum of squares, such as (x − 1)^2 + 10(y − x^2)^2, or equations that are not linear.</source>
        <translation>“%1” precisa de f escrita como soma de quadrados, como (x − 1)^2 + 10(y − x^2)^2, ou de equações não lineares.</translation>
    </message>
    <message>
        <source>“%1” is for a function of one variable.</source>
        <translation>“%1” é para uma função de uma variável.</translation>
    </message>
    <message>
        <source>“%1” needs linear constraints, and one of these is curved.</source>
        <translation>“%1” precisa de restrições lineares, e uma destas é curva.</translation>
    </message>
    <message>
        <source>“%1” needs its equalities to be linear, and one of these is curved.</source>
        <translation>“%1” precisa de igualdades lineares, e uma destas é curva.</translation>
    </message>
    <message>
        <source>“%1” needs a strictly concave quadratic to maximise, and this function is not one.</source>
        <translation>“%1” precisa de uma quadrática estritamente côncava para maximizar, e esta função não é.</translation>
    </message>
    <message>
        <source>“%1” needs a strictly convex quadratic, and this function is not one.</source>
        <translation>“%1” precisa de uma quadrática estritamente convexa, e esta função não é.</translation>
    </message>
    <message>
        <source>The file “%2” cannot be opened for reading.</source>
        <translation>O arquivo “%2” não pode ser aberto para leitura.</translation>
    </message>
    <message>
        <source>There is no file “%2”.</source>
        <translation>O arquivo “%2” não existe.</translation>
    </message>
    <message>
        <source>“%2” is a folder, a pipe or a device, not a file.</source>
        <translation>“%2” é uma pasta, um pipe ou um dispositivo, não um arquivo.</translation>
    </message>
    <message>
        <source>“%1” should be written like %2.</source>
        <translation>“%1” deve ser escrito como %2.</translation>
    </message>
    <message>
        <source>A size must be a whole number from 1 up, and “%1” is not.</source>
        <translation>Um tamanho deve ser um inteiro a partir de 1, e “%1” não é.</translation>
    </message>
    <message>
        <source>“%1” is too large: the limit is %2 unknowns.</source>
        <translation>“%1” é grande demais: o limite é de %2 incógnitas.</translation>
    </message>
    <message>
        <source>“%1” is too large: the limit is %2 non-zeros.</source>
        <translation>“%1” é grande demais: o limite é de %2 elementos não nulos.</translation>
    </message>
    <message>
        <source>Nothing tells the size of “%1” here. Write it like %2.</source>
        <translation>Nada indica aqui o tamanho de “%1”. Escreva como %2.</translation>
    </message>
    <message>
        <source>No file can be loaded here.</source>
        <translation>Nenhum arquivo pode ser carregado aqui.</translation>
    </message>
    <message>
        <source>Above %2 unknowns, a problem must be the system Ax = b, or “minimize 1/2 x&apos;Ax - b&apos;x” without constraints.</source>
        <translation>Acima de %2 incógnitas, o problema deve ser o sistema Ax = b, ou “minimize 1/2 x&apos;Ax - b&apos;x” sem restrições.</translation>
    </message>
    <message>
        <source>“%1” cannot be read here. A matrix is generated like A = poisson2d(30), A = hilbert(8) or A = diag(linspace(1, 100, 50)).</source>
        <translation>“%1” não pode ser lido aqui. Uma matriz é gerada como A = poisson2d(30), A = hilbert(8) ou A = diag(linspace(1, 100, 50)).</translation>
    </message>
    <message>
        <source>“%3” can be given only up to %2 unknowns.</source>
        <translation>“%3” só pode ser dado até %2 incógnitas.</translation>
    </message>
    <message>
        <source>This is not a Matrix Market file, which starts with “%%MatrixMarket”.</source>
        <translation>Este não é um arquivo Matrix Market, que começa com “%%MatrixMarket”.</translation>
    </message>
    <message>
        <source>The matrix has no rows or no columns.</source>
        <translation>A matriz não tem linhas ou não tem colunas.</translation>
    </message>
    <message>
        <source>The matrix is too large: the limit is %3 unknowns.</source>
        <translation>A matriz é grande demais: o limite é de %3 incógnitas.</translation>
    </message>
    <message>
        <source>The matrix is complex, and only real ones can be solved.</source>
        <translation>A matriz é complexa, e só as reais podem ser resolvidas.</translation>
    </message>
    <message>
        <source>The first line should be like “%%MatrixMarket matrix coordinate real general”.</source>
        <translation>A primeira linha deve ser como “%%MatrixMarket matrix coordinate real general”.</translation>
    </message>
    <message>
        <source>This line should give the size in whole numbers, %3 of them.</source>
        <translation>Esta linha deve dar o tamanho com números inteiros, ao todo %3.</translation>
    </message>
    <message>
        <source>The matrix must be square, but it is %3×%4.</source>
        <translation>A matriz deve ser quadrada, mas é %3×%4.</translation>
    </message>
    <message>
        <source>The matrix is too large: the limit is %3 non-zeros.</source>
        <translation>A matriz é grande demais: o limite é de %3 elementos não nulos.</translation>
    </message>
    <message>
        <source>This line is too long for a Matrix Market file.</source>
        <translation>Esta linha é longa demais para um arquivo Matrix Market.</translation>
    </message>
    <message>
        <source>The file is damaged or cut off here.</source>
        <translation>O arquivo está danificado ou truncado aqui.</translation>
    </message>
    <message>
        <source>Reading was interrupted.</source>
        <translation>A leitura foi interrompida.</translation>
    </message>
    <message>
        <source>The entries add up to a number that is too large.</source>
        <translation>A soma dos elementos é um número grande demais.</translation>
    </message>
    <message>
        <source>The file ends before it gives the size of the matrix.</source>
        <translation>O arquivo termina antes de dar o tamanho da matriz.</translation>
    </message>
    <message>
        <source>The file is cut off (entries: %3 of %4).</source>
        <translation>O arquivo está truncado (elementos: %3 de %4).</translation>
    </message>
    <message>
        <source>The file holds far more blanks and comments than entries.</source>
        <translation>O arquivo tem muito mais espaços e comentários do que elementos.</translation>
    </message>
    <message>
        <source>There are more entries than the %3 that line %4 announces.</source>
        <translation>Há mais elementos do que os %3 que a linha %4 anuncia.</translation>
    </message>
    <message>
        <source>This line should hold just the place of an entry.</source>
        <translation>Esta linha deve conter apenas a posição de um elemento.</translation>
    </message>
    <message>
        <source>This line should hold the place of an entry, and its value.</source>
        <translation>Esta linha deve conter a posição de um elemento e o seu valor.</translation>
    </message>
    <message>
        <source>An index is out of range: it must be from 1 to %3.</source>
        <translation>Um índice está fora do intervalo: deve ir de 1 a %3.</translation>
    </message>
    <message>
        <source>The value is not a finite number.</source>
        <translation>O valor não é um número finito.</translation>
    </message>
    <message>
        <source>A skew-symmetric matrix has only zeros on its diagonal.</source>
        <translation>Uma matriz antissimétrica só tem zeros na diagonal.</translation>
    </message>
    <message>
        <source>SSOR needs an ω between 0 and 2.</source>
        <translation>SSOR exige um ω entre 0 e 2.</translation>
    </message>
    <message>
        <source>SSOR divides by the diagonal of A, which has a zero in row %2.</source>
        <translation>SSOR divide pela diagonal de A, que tem um zero na linha %2.</translation>
    </message>
    <message>
        <source>“%1” takes at most %2 unknowns.</source>
        <translation>“%1” aceita no máximo %2 incógnitas.</translation>
    </message>
    <message>
        <source>Points are rounded only up to %2 unknowns.</source>
        <translation>Os pontos só são arredondados até %2 incógnitas.</translation>
    </message>
    <message>
        <source>Above %2 unknowns, a step is either exact or of a given size.</source>
        <translation>Acima de %2 incógnitas, o passo é exato ou de tamanho dado.</translation>
    </message>
    <message>
        <source>“%1” measures the distance to x*, which is not known here. It is with “b = A*ones”.</source>
        <translation>“%1” mede a distância até x*, que aqui não é conhecido. Com “b = A*ones”, ele é.</translation>
    </message>
</context>
<context>
    <name>RunList</name>
    <message>
        <source>Remove this run</source>
        <translation>Remover esta execução</translation>
    </message>
    <message>
        <source>Run: %1</source>
        <translation>Execução: %1</translation>
    </message>
    <message>
        <source>Remove the run “%1”</source>
        <translation>Remover a execução “%1”</translation>
    </message>
    <message>
        <source>Add a method</source>
        <translation>Adicionar método</translation>
    </message>
</context>
<context>
    <name>RunPopup</name>
    <message>
        <source>Why the run cannot be added</source>
        <translation>Por que a execução não pode ser adicionada</translation>
    </message>
    <message>
        <source>New run</source>
        <translation>Nova execução</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Adicionar</translation>
    </message>
    <message>
        <source>That run is there already. Change the method or a setting.</source>
        <translation>Essa execução já existe. Mude o método ou uma opção.</translation>
    </message>
</context>
<context>
    <name>RunWords</name>
    <message>
        <source>ignoring the constraints</source>
        <translation>ignorando as restrições</translation>
    </message>
    <message>
        <source>step %1</source>
        <translation>passo %1</translation>
    </message>
</context>
<context>
    <name>SaveDialog</name>
    <message>
        <source>“%1” exists already. Replace it?</source>
        <translation>“%1” já existe. Deseja substituí-lo?</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Substituir</translation>
    </message>
</context>
<context>
    <name>ScoreWords</name>
    <message numerus="yes">
        <source>%n gradients</source>
        <translation>
            <numerusform>%n gradiente</numerusform>
            <numerusform>%n gradientes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n steps</source>
        <translation>
            <numerusform>%n passo</numerusform>
            <numerusform>%n passos</numerusform>
        </translation>
    </message>
    <message>
        <source>error %1</source>
        <translation>erro %1</translation>
    </message>
    <message>
        <source>Reached a KKT point</source>
        <translation>Chegou a um ponto KKT</translation>
    </message>
    <message>
        <source>The residual is zero</source>
        <translation>O resíduo é zero</translation>
    </message>
    <message>
        <source>Met the stopping rule</source>
        <translation>Atingiu o critério de parada</translation>
    </message>
    <message>
        <source>Met the rule, far from a solution</source>
        <translation>Parou longe de uma solução</translation>
    </message>
    <message>
        <source>Cut off at the step limit</source>
        <translation>Atingiu o limite de passos</translation>
    </message>
    <message>
        <source>Cut off at the memory limit</source>
        <translation>Atingiu o limite de memória</translation>
    </message>
    <message>
        <source>Stalled: x no longer changes</source>
        <translation>Estagnou: x não muda mais</translation>
    </message>
    <message>
        <source>Stalled: the line has no best point</source>
        <translation>Estagnou: a reta não tem ótimo</translation>
    </message>
    <message>
        <source>Jammed against a wall</source>
        <translation>Travou junto a uma parede</translation>
    </message>
    <message>
        <source>Undefined at the start</source>
        <translation>Indefinida no ponto inicial</translation>
    </message>
    <message>
        <source>Unbounded</source>
        <translation>Ilimitado</translation>
    </message>
    <message>
        <source>No point is feasible</source>
        <translation>Nenhum ponto é viável</translation>
    </message>
    <message>
        <source>Broke down: division by zero</source>
        <translation>Falhou: divisão por zero</translation>
    </message>
    <message>
        <source>Diverged</source>
        <translation>Divergiu</translation>
    </message>
    <message>
        <source>ignoring the constraints</source>
        <translation>ignorando as restrições</translation>
    </message>
    <message numerus="yes">
        <source>%n products with %1</source>
        <translation>
            <numerusform>%n produto por %1</numerusform>
            <numerusform>%n produtos por %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Stopped at a saddle</source>
        <translation>Parou em um ponto de sela</translation>
    </message>
    <message>
        <source>Stopped at a maximum</source>
        <translation>Parou em um máximo</translation>
    </message>
    <message>
        <source>Stopped at a minimum</source>
        <translation>Parou em um mínimo</translation>
    </message>
    <message>
        <source>Met the rule where f is merely flat</source>
        <translation>Satisfez o critério onde f é apenas plana</translation>
    </message>
    <message numerus="yes">
        <source>%n values</source>
        <translation>
            <numerusform>%n valor</numerusform>
            <numerusform>%n valores</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n Hessians</source>
        <translation>
            <numerusform>%n hessiana</numerusform>
            <numerusform>%n hessianas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>exact in %n steps</source>
        <translation>
            <numerusform>exato em %n passo</numerusform>
            <numerusform>exato em %n passos</numerusform>
        </translation>
    </message>
    <message>
        <source>order %1</source>
        <translation>ordem %1</translation>
    </message>
    <message>
        <source>order 1, rate %1</source>
        <translation>ordem 1, taxa %1</translation>
    </message>
    <message>
        <source>sublinear, rate now %1</source>
        <translation>sublinear, taxa atual %1</translation>
    </message>
    <message>
        <source>not falling, rate %1</source>
        <translation>não cai, taxa %1</translation>
    </message>
    <message>
        <source>Stalled: found no solution</source>
        <translation>Estagnou: não achou solução</translation>
    </message>
    <message>
        <source>Stopped at an end of the interval</source>
        <translation>Parou em um extremo do intervalo</translation>
    </message>
    <message>
        <source>Stalled: no trial is acceptable</source>
        <translation>Estagnou: nenhuma tentativa serve</translation>
    </message>
    <message>
        <source>Stalled: collapsed on a slope</source>
        <translation>Estagnou: colapsou em uma encosta</translation>
    </message>
    <message>
        <source>Broke down: singular matrix</source>
        <translation>Falhou: matriz singular</translation>
    </message>
    <message>
        <source>Broke down: no step size</source>
        <translation>Falhou: sem tamanho de passo</translation>
    </message>
    <message>
        <source>Stepped to where f is undefined</source>
        <translation>Saiu do domínio de f</translation>
    </message>
    <message>
        <source>No feasible point was found</source>
        <translation>Não se achou ponto viável</translation>
    </message>
    <message>
        <source>Broke down: the region has no inside</source>
        <translation>Falhou: a região não tem interior</translation>
    </message>
    <message>
        <source>Broke down: no best vertex</source>
        <translation>Falhou: não há melhor vértice</translation>
    </message>
    <message>
        <source>Broke down: a step has no minimiser</source>
        <translation>Falhou: um passo não tem minimizador</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Waiting for its turn</source>
        <translation>Aguardando a vez</translation>
    </message>
    <message>
        <source>Still running</source>
        <translation>Ainda em execução</translation>
    </message>
    <message>
        <source>Interrupted</source>
        <translation>Interrompido</translation>
    </message>
    <message>
        <source>Broke down: no incomplete factors</source>
        <translation>Falhou: sem fatores incompletos</translation>
    </message>
    <message>
        <source>%1 takes κ from %2 to %3</source>
        <translation>%1 leva κ de %2 para %3</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <extracomment>The rate of convergence of a quantity, as in &quot;0.8 of ‖e‖&quot;.</extracomment>
        <translation>%1 de %2</translation>
    </message>
</context>
<context>
    <name>Scoreboard</name>
    <message>
        <source>Remove “%1”</source>
        <translation>Remover “%1”</translation>
    </message>
    <message>
        <source>Remove this run</source>
        <translation>Remover esta execução</translation>
    </message>
    <message>
        <source>Scoreboard</source>
        <translation>Placar</translation>
    </message>
    <message>
        <source>Computed in %1</source>
        <translation>Calculado em %1</translation>
    </message>
</context>
<context>
    <name>Settings</name>
    <message>
        <source>Directions</source>
        <translation>Direções</translation>
    </message>
    <message>
        <source>first along %1</source>
        <translation>primeiro na direção %1</translation>
    </message>
    <message>
        <source>Type one direction for each variable, independent of each other, such as (1, 0), (1, 1).</source>
        <translation>Digite uma direção para cada variável, independentes entre si, como (1; 0); (1; 1).</translation>
    </message>
    <message>
        <source>the axes</source>
        <translation>os eixos</translation>
    </message>
    <message>
        <source>from the axes</source>
        <translation>a partir dos eixos</translation>
    </message>
    <message>
        <source>β rule</source>
        <translation>Regra de β</translation>
    </message>
    <message>
        <source>Step size</source>
        <translation>Tamanho do passo</translation>
    </message>
    <message>
        <source>fixed step %1</source>
        <translation>passo fixo %1</translation>
    </message>
    <message>
        <source>exact steps</source>
        <translation>passos exatos</translation>
    </message>
    <message>
        <source>Preconditioner</source>
        <translation>Precondicionador</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nenhum</translation>
    </message>
    <message>
        <source>no preconditioner</source>
        <translation>sem precondicionador</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Direção</translation>
    </message>
    <message>
        <source>Convex simplex</source>
        <translation>Simplex convexo</translation>
    </message>
    <message>
        <source>convex simplex</source>
        <translation>simplex convexo</translation>
    </message>
    <message>
        <source>Conjugate</source>
        <translation>Conjugada</translation>
    </message>
    <message>
        <source>conjugate</source>
        <translation>direção conjugada</translation>
    </message>
    <message>
        <source>Basis rule</source>
        <translation>Troca de base</translation>
    </message>
    <message>
        <source>When blocked</source>
        <translation>Ao bloquear</translation>
    </message>
    <message>
        <source>basis kept until blocked</source>
        <translation>mesma base até bloquear</translation>
    </message>
    <message>
        <source>Largest variables</source>
        <translation>Maiores variáveis</translation>
    </message>
    <message>
        <source>largest variables basic</source>
        <translation>maiores variáveis na base</translation>
    </message>
    <message>
        <source>basis %1</source>
        <translation>base %1</translation>
    </message>
    <message>
        <source>automatic basis</source>
        <translation>base automática</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>a partir de %1</translation>
    </message>
    <message>
        <source>Stop on</source>
        <translation>Parada</translation>
    </message>
    <message>
        <source>Relative residual</source>
        <translation>Resíduo relativo</translation>
    </message>
    <message>
        <source>relative-residual &lt; %1</source>
        <translation>resíduo relativo &lt; %1</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Resíduo</translation>
    </message>
    <message>
        <source>residual &lt; %1</source>
        <translation>resíduo &lt; %1</translation>
    </message>
    <message>
        <source>Relative step</source>
        <translation>Passo relativo</translation>
    </message>
    <message>
        <source>relative-step &lt; %1</source>
        <translation>passo relativo &lt; %1</translation>
    </message>
    <message>
        <source>Arithmetic</source>
        <translation>Aritmética</translation>
    </message>
    <message>
        <source>Exact fractions</source>
        <translation>Frações exatas</translation>
    </message>
    <message>
        <source>fractions</source>
        <translation>frações</translation>
    </message>
    <message>
        <source>Floating point</source>
        <translation>Ponto flutuante</translation>
    </message>
    <message>
        <source>floating point</source>
        <translation>ponto flutuante</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Passo</translation>
    </message>
    <message>
        <source>step &lt; %1</source>
        <translation>passo &lt; %1</translation>
    </message>
    <message>
        <source>Change in f</source>
        <translation>Variação de f</translation>
    </message>
    <message>
        <source>f-change &lt; %1</source>
        <translation>variação de f &lt; %1</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Erro</translation>
    </message>
    <message>
        <source>error &lt; %1</source>
        <translation>erro &lt; %1</translation>
    </message>
    <message>
        <source>Norm</source>
        <translation>Norma</translation>
    </message>
    <message>
        <source>Euclidean</source>
        <translation>Euclidiana</translation>
    </message>
    <message>
        <source>2-norm</source>
        <translation>norma 2</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Do máximo</translation>
    </message>
    <message>
        <source>maximum norm</source>
        <translation>norma do máximo</translation>
    </message>
    <message>
        <source>Sum of the sizes</source>
        <translation>Da soma</translation>
    </message>
    <message>
        <source>1-norm</source>
        <translation>norma 1</translation>
    </message>
    <message>
        <source>round: %1</source>
        <translation>casas decimais: %1</translation>
    </message>
    <message>
        <source>Type a number of decimals from 0 to 15, or nothing for no rounding.</source>
        <translation>Digite um número de casas decimais de 0 a 15, ou nada para não arredondar.</translation>
    </message>
    <message>
        <source>no rounding</source>
        <translation>sem arredondar</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>Casas decimais</translation>
    </message>
    <message>
        <source>all, or a number</source>
        <translation>todas, ou um número</translation>
    </message>
    <message>
        <source>Decay γ</source>
        <translation>Decaimento γ</translation>
    </message>
    <message>
        <source>Type a number between 0 and 1.</source>
        <translation>Digite um número entre 0 e 1.</translation>
    </message>
    <message>
        <source>automatic, or a number</source>
        <translation>automático, ou um número</translation>
    </message>
    <message>
        <source>usual γ</source>
        <translation>γ usual</translation>
    </message>
    <message>
        <source>Momentum β</source>
        <translation>Momento β</translation>
    </message>
    <message>
        <source>automatic β</source>
        <translation>β automático</translation>
    </message>
    <message>
        <source>The step size must be positive: a number such as 0.1, or a formula such as 1/(k+1), in which k counts from 0.</source>
        <translation>O tamanho do passo deve ser positivo: um número como 0,1, ou uma fórmula como 1/(k+1), em que k começa em 0.</translation>
    </message>
    <message>
        <source>not fixed</source>
        <translation>não fixo</translation>
    </message>
    <message>
        <source>step not fixed</source>
        <translation>passo não fixo</translation>
    </message>
    <message>
        <source>Line search</source>
        <translation>Busca linear</translation>
    </message>
    <message>
        <source>usual search</source>
        <translation>busca usual</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exata</translation>
    </message>
    <message>
        <source>Full step</source>
        <translation>Passo inteiro</translation>
    </message>
    <message>
        <source>full steps</source>
        <translation>passos inteiros</translation>
    </message>
    <message>
        <source>Strong Wolfe</source>
        <translation>Wolfe forte</translation>
    </message>
    <message>
        <source>strong Wolfe</source>
        <translation>Wolfe forte</translation>
    </message>
    <message>
        <source>First trial</source>
        <translation>1ª tentativa</translation>
    </message>
    <message>
        <source>Type a positive number.</source>
        <translation>Digite um número positivo.</translation>
    </message>
    <message>
        <source>Shrink ρ</source>
        <translation>Redução ρ</translation>
    </message>
    <message>
        <source>Decrease c₁</source>
        <translation>Decréscimo c₁</translation>
    </message>
    <message>
        <source>Curvature c₂</source>
        <translation>Curvatura c₂</translation>
    </message>
    <message>
        <source>Damping λ</source>
        <translation>Amortecer λ</translation>
    </message>
    <message>
        <source>Type a positive number, or 0.</source>
        <translation>Digite um número positivo, ou 0.</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervalo</translation>
    </message>
    <message>
        <source>on %1</source>
        <translation>em %1</translation>
    </message>
    <message>
        <source>Type the two ends of the interval, the lower one first, such as (0, 2).</source>
        <translation>Digite os dois extremos do intervalo, o menor primeiro, como (0; 2).</translation>
    </message>
    <message>
        <source>automatic, or (a, b)</source>
        <translation>automático, ou (a; b)</translation>
    </message>
    <message>
        <source>automatic interval</source>
        <translation>intervalo automático</translation>
    </message>
    <message>
        <source>First simplex</source>
        <translation>1º simplex</translation>
    </message>
    <message>
        <source>A simplex has one point more than there are variables, and is not flat: (0, 0), (1, 0), (0, 1).</source>
        <translation>Um simplex tem um ponto a mais que o número de variáveis e não é achatado: (0; 0), (1; 0), (0; 1).</translation>
    </message>
    <message>
        <source>automatic, or points</source>
        <translation>automático, ou pontos</translation>
    </message>
    <message>
        <source>automatic simplex</source>
        <translation>simplex automático</translation>
    </message>
    <message>
        <source>First Hessian</source>
        <translation>1ª hessiana</translation>
    </message>
    <message>
        <source>The first Hessian must be symmetric and invertible, with a row for each variable, such as [2 0; 0 8].</source>
        <translation>A primeira hessiana deve ser simétrica e invertível, com uma linha por variável, como [2 0; 0 8].</translation>
    </message>
    <message>
        <source>I, or a matrix</source>
        <translation>I, ou uma matriz</translation>
    </message>
    <message>
        <source>Relaxation ω</source>
        <translation>Relaxação ω</translation>
    </message>
    <message>
        <source>automatic ω</source>
        <translation>ω automático</translation>
    </message>
    <message>
        <source>First radius</source>
        <translation>Raio inicial</translation>
    </message>
    <message>
        <source>First weight ρ</source>
        <translation>Peso inicial ρ</translation>
    </message>
    <message>
        <source>Growth of ρ</source>
        <translation>Crescimento de ρ</translation>
    </message>
    <message>
        <source>Type a number that is 1 or more.</source>
        <translation>Digite um número maior ou igual a 1.</translation>
    </message>
    <message>
        <source>Incomplete Cholesky</source>
        <translation>Cholesky incompleto</translation>
    </message>
    <message>
        <source>As usual</source>
        <translation>A usual</translation>
    </message>
</context>
<context>
    <name>SheetWords</name>
    <message>
        <source>Does the method apply?</source>
        <translation>O método se aplica?</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>Passo %1</translation>
    </message>
    <message>
        <source>The method</source>
        <translation>O método</translation>
    </message>
    <message>
        <source>The theorems, checked at step %1</source>
        <translation>Os teoremas, verificados no passo %1</translation>
    </message>
    <message>
        <source>Line search</source>
        <translation>Busca linear</translation>
    </message>
    <message>
        <source>ended at step %1</source>
        <translation>terminou no passo %1</translation>
    </message>
    <message>
        <source>start</source>
        <translation>início</translation>
    </message>
    <message>
        <source>step %1</source>
        <translation>passo %1</translation>
    </message>
</context>
<context>
    <name>SideBySideView</name>
    <message>
        <source>Picture %1</source>
        <translation>Figura %1</translation>
    </message>
</context>
<context>
    <name>SpectrumWords</name>
    <message>
        <source>Too large for all its eigenvalues. Add conjugate gradients to see Ritz values.</source>
        <translation>Grande demais para todos os autovalores. Adicione gradientes conjugados para ver os valores de Ritz.</translation>
    </message>
    <message>
        <source>The eigenvalues are out of the range of numbers.</source>
        <translation>Os autovalores estão fora do alcance dos números.</translation>
    </message>
    <message>
        <source>Ritz values of %1, not its eigenvalues</source>
        <translation>Valores de Ritz de %1, não seus autovalores</translation>
    </message>
    <message>
        <source>no polynomial for this run</source>
        <translation>sem polinômio para esta execução</translation>
    </message>
    <message>
        <source>above degree %1, only the roots</source>
        <translation>acima do grau %1, só as raízes</translation>
    </message>
    <message>
        <source>error along each eigenvector</source>
        <translation>erro em cada autovetor</translation>
    </message>
    <message>
        <source>Ritz values, by step</source>
        <translation>valores de Ritz, por passo</translation>
    </message>
    <message>
        <source>roots, by step</source>
        <translation>raízes, por passo</translation>
    </message>
    <message>
        <source>root</source>
        <translation>raiz</translation>
    </message>
    <message>
        <source>roots</source>
        <translation>raízes</translation>
    </message>
    <message>
        <source>%1, step %2</source>
        <translation>%1, passo %2</translation>
    </message>
    <message>
        <source>steepest descent</source>
        <translation>máxima descida</translation>
    </message>
    <message>
        <source>Chebyshev</source>
        <translation>Chebyshev</translation>
    </message>
    <message>
        <source>those of A, scaled</source>
        <translation>os de A, em escala</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n distinct eigenvalues</source>
        <translation>
            <numerusform>%1 tem %n autovalor distinto</numerusform>
            <numerusform>%1 tem %n autovalores distintos</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>StartMapWords</name>
    <message numerus="yes">
        <source>%1–%n steps</source>
        <translation>
            <numerusform>%1–%n passo</numerusform>
            <numerusform>%1–%n passos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n steps</source>
        <translation>
            <numerusform>%n passo</numerusform>
            <numerusform>%n passos</numerusform>
        </translation>
    </message>
    <message>
        <source>does not converge</source>
        <translation>não converge</translation>
    </message>
    <message>
        <source>to %1</source>
        <translation>para %1</translation>
    </message>
    <message>
        <source>to other points</source>
        <translation>para outros pontos</translation>
    </message>
</context>
<context>
    <name>StepMarks</name>
    <message>
        <source>start</source>
        <translation>início</translation>
    </message>
</context>
<context>
    <name>StepSizeControl</name>
    <message>
        <source>Fixed step size</source>
        <translation>Passo fixo</translation>
    </message>
    <message>
        <source>Step size</source>
        <translation>Tamanho do passo</translation>
    </message>
    <message>
        <source>The method takes the same multiple of the residual at every step.</source>
        <translation>O método usa o mesmo múltiplo do resíduo em todos os passos.</translation>
    </message>
</context>
<context>
    <name>Summary</name>
    <message>
        <source>Maximise</source>
        <translation>Maximizar</translation>
    </message>
    <message>
        <source>Minimise</source>
        <translation>Minimizar</translation>
    </message>
    <message>
        <source>Solve</source>
        <translation>Resolver</translation>
    </message>
    <message>
        <source>Standard form</source>
        <translation>Forma padrão</translation>
    </message>
    <message>
        <source>Concave</source>
        <translation>Côncava</translation>
    </message>
    <message>
        <source>Convex</source>
        <translation>Convexa</translation>
    </message>
    <message>
        <source>Not concave</source>
        <translation>Não côncava</translation>
    </message>
    <message>
        <source>Not convex</source>
        <translation>Não convexa</translation>
    </message>
    <message>
        <source>Not known to be concave</source>
        <translation>Não se sabe se é côncava</translation>
    </message>
    <message>
        <source>Not known to be convex</source>
        <translation>Não se sabe se é convexa</translation>
    </message>
    <message>
        <source>No point is feasible</source>
        <translation>Nenhum ponto é viável</translation>
    </message>
    <message>
        <source>%1, start is not feasible</source>
        <translation>%1, ponto inicial inviável</translation>
    </message>
    <message>
        <source>%1, start is feasible</source>
        <extracomment>%1 is &quot;Convex&quot;, &quot;Not convex&quot; or the like.</extracomment>
        <translation>%1, ponto inicial viável</translation>
    </message>
    <message>
        <source>A is zero, so f is linear</source>
        <translation>A matriz A é nula, logo f é linear</translation>
    </message>
    <message>
        <source>Symmetric, %1</source>
        <translation>Simétrica, %1</translation>
    </message>
    <message>
        <source>Not symmetric; (A + Aᵀ)/2 is %1</source>
        <translation>Não simétrica; (A + Aᵀ)/2 é %1</translation>
    </message>
    <message>
        <source>For −f: symmetric, %1</source>
        <translation>Para −f: simétrica, %1</translation>
    </message>
    <message>
        <source>For −f: not symmetric; (A + Aᵀ)/2 is %1</source>
        <translation>Para −f: não simétrica; (A + Aᵀ)/2 é %1</translation>
    </message>
    <message>
        <source>Leading minor</source>
        <translation>Menor principal</translation>
    </message>
    <message>
        <source>Leading minors</source>
        <translation>Menores principais</translation>
    </message>
    <message>
        <source>left − right</source>
        <translation>esquerda − direita</translation>
    </message>
    <message>
        <source>The region is not known to be convex</source>
        <translation>Não se sabe se a região é convexa</translation>
    </message>
    <message>
        <source>f is not known to be concave</source>
        <translation>Não se sabe se f é côncava</translation>
    </message>
    <message>
        <source>f is not known to be convex</source>
        <translation>Não se sabe se f é convexa</translation>
    </message>
    <message>
        <source>f is not concave</source>
        <translation>f não é côncava</translation>
    </message>
    <message>
        <source>f is not convex</source>
        <translation>f não é convexa</translation>
    </message>
    <message>
        <source>%1, the region is not known to be convex</source>
        <extracomment>%1 is &quot;f is not convex&quot; or the like.</extracomment>
        <translation>%1, não se sabe se a região é convexa</translation>
    </message>
    <message>
        <source>No feasible point was found</source>
        <translation>Não se achou ponto viável</translation>
    </message>
    <message>
        <source>Here %1 is a variable. For a constant with a slider, write “where %1 = %2”.</source>
        <translation>Aqui %1 é uma variável. Para uma constante com controle deslizante, escreva “where %1 = %2”.</translation>
    </message>
    <message>
        <source>%1 unknowns</source>
        <translation>%1 incógnitas</translation>
    </message>
    <message>
        <source>%1 non-zeros</source>
        <translation>%1 não nulos</translation>
    </message>
    <message>
        <source>Not symmetric</source>
        <translation>Não simétrica</translation>
    </message>
    <message>
        <source>Symmetric; its definiteness is not established</source>
        <translation>Simétrica; não se sabe se é definida</translation>
    </message>
    <message>
        <source>Estimates: the true ends may lie further out.</source>
        <translation>Estimativas: os extremos podem estar mais longe.</translation>
    </message>
</context>
<context>
    <name>SweepWords</name>
    <message>
        <source>The constant %1</source>
        <translation>A constante %1</translation>
    </message>
    <message>
        <source>The condition number κ</source>
        <translation>O número de condição κ</translation>
    </message>
    <message>
        <source>A fixed step size</source>
        <translation>Um passo fixo</translation>
    </message>
</context>
<context>
    <name>TableWords</name>
    <message>
        <source>A table of [A | b] has one more column than rows, but this one is %1×%2. With decimal commas, separate the cells with “;”.</source>
        <translation>Uma tabela [A | b] tem uma coluna a mais do que linhas, mas esta é %1×%2. Com vírgulas decimais, separe as células com “;”.</translation>
    </message>
    <message>
        <source>A cell is empty. Write 0 for a zero.</source>
        <translation>Há uma célula vazia. Escreva 0 para um zero.</translation>
    </message>
    <message>
        <source>The comma in “%1” could mark decimals or thousands. Write the number with a decimal point, or without the comma.</source>
        <translation>A vírgula em “%1” pode marcar decimais ou milhares. Escreva o número com ponto decimal, ou sem a vírgula.</translation>
    </message>
    <message>
        <source>The brackets in “%1” could mean a negative number. Write it with a minus sign, or without brackets.</source>
        <translation>Os parênteses em “%1” podem indicar um número negativo. Escreva-o com sinal de menos, ou sem parênteses.</translation>
    </message>
    <message>
        <source>The table has no rows of numbers. It should hold A, with b as its last column.</source>
        <translation>A tabela não tem linhas de números. Ela deve conter A, com b na última coluna.</translation>
    </message>
</context>
<context>
    <name>TargetScene</name>
    <message>
        <source>minimum</source>
        <translation>mínimo</translation>
    </message>
    <message>
        <source>maximum</source>
        <translation>máximo</translation>
    </message>
    <message>
        <source>saddle</source>
        <translation>sela</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>inconclusivo</translation>
    </message>
    <message>
        <source>%1 rises</source>
        <translation>%1 cresce</translation>
    </message>
    <message>
        <source>%1 falls</source>
        <translation>%1 decresce</translation>
    </message>
    <message>
        <source>centre</source>
        <translation>centro</translation>
    </message>
    <message>
        <source>local minimum</source>
        <translation>mínimo local</translation>
    </message>
    <message>
        <source>local maximum</source>
        <translation>máximo local</translation>
    </message>
</context>
<context>
    <name>TextReport</name>
    <message>
        <source>The Hessian of −f</source>
        <translation>A hessiana de −f</translation>
    </message>
    <message>
        <source>The Hessian A</source>
        <translation>A hessiana A</translation>
    </message>
    <message>
        <source>%1 is symmetric and %2.</source>
        <translation>%1 é simétrica e %2.</translation>
    </message>
    <message>
        <source>%1 is not symmetric; its symmetric part is %2.</source>
        <translation>%1 não é simétrica; sua parte simétrica é %2.</translation>
    </message>
    <message>
        <source>Leading minors: %1</source>
        <translation>Menores principais: %1</translation>
    </message>
    <message>
        <source>Eigenvalues: %1</source>
        <translation>Autovalores: %1</translation>
    </message>
    <message>
        <source>Condition number κ: %1</source>
        <translation>Número de condição κ: %1</translation>
    </message>
    <message>
        <source>f is not quadratic.</source>
        <translation>f não é quadrática.</translation>
    </message>
    <message>
        <source>f is concave, but not quadratic.</source>
        <translation>f é côncava, mas não quadrática.</translation>
    </message>
    <message>
        <source>f is convex, but not quadratic.</source>
        <translation>f é convexa, mas não quadrática.</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>Observação: %1</translation>
    </message>
    <message>
        <source>%1 is active, with multiplier %2.</source>
        <translation>%1 está ativa, com multiplicador %2.</translation>
    </message>
    <message>
        <source>A is %1 × %1, with %2 non-zeros.</source>
        <translation>A é %1 × %1, com %2 elementos não nulos.</translation>
    </message>
    <message>
        <source>A is symmetric; whether it is definite is not established.</source>
        <translation>A é simétrica; não se sabe se é definida.</translation>
    </message>
    <message>
        <source>A is not symmetric.</source>
        <translation>A não é simétrica.</translation>
    </message>
    <message>
        <source>Eigenvalues, estimated: from %1 or less to %2 or more</source>
        <translation>Autovalores, estimados: de %1 ou menos a %2 ou mais</translation>
    </message>
    <message>
        <source>Eigenvalues: from %1 to %2</source>
        <translation>Autovalores: de %1 a %2</translation>
    </message>
    <message>
        <source>Condition number κ, estimated: %1 or more</source>
        <translation>Número de condição κ, estimado: %1 ou mais</translation>
    </message>
</context>
<context>
    <name>TikzWords</name>
    <message>
        <source>From here on, coordinates are those of the axes.</source>
        <translation>Daqui em diante, as coordenadas são as dos eixos.</translation>
    </message>
    <message>
        <source>Paste the tikzpicture into any document that loads tikz and amsmath. Its “scale” sets the size.</source>
        <translation>Cole o tikzpicture em qualquer documento que carregue tikz e amsmath. Seu “scale” define o tamanho.</translation>
    </message>
</context>
<context>
    <name>TitleBanner</name>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Caption</source>
        <translation>Legenda</translation>
    </message>
    <message>
        <source>Place in the lecture</source>
        <translation>Posição na aula</translation>
    </message>
    <message>
        <source>This problem has a mistake in line %1</source>
        <translation>Este problema tem um erro na linha %1</translation>
    </message>
    <message>
        <source>Statement of the problem</source>
        <translation>Enunciado do problema</translation>
    </message>
    <message>
        <source>The problem has changed, so its caption no longer holds.</source>
        <translation>O problema mudou, e sua legenda já não vale.</translation>
    </message>
    <message>
        <source>This problem has not been solved</source>
        <translation>Este problema não foi resolvido</translation>
    </message>
</context>
<context>
    <name>ViewKind</name>
    <message>
        <source>Curve</source>
        <translation>Gráfico</translation>
    </message>
    <message>
        <source>Level sets</source>
        <translation>Curvas de nível</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>Superfície</translation>
    </message>
    <message>
        <source>Slice</source>
        <translation>Corte</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>Convergência</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Espectro</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Matriz</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Malha</translation>
    </message>
</context>
<context>
    <name>WebPageWords</name>
    <message>
        <source>%1/s</source>
        <translation>%1/s</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Passos</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Início</translation>
    </message>
    <message>
        <source>Back to the start (Home)</source>
        <translation>Voltar ao início (Home)</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Voltar</translation>
    </message>
    <message>
        <source>One step back (Left or PageUp)</source>
        <translation>Um passo atrás (seta para a esquerda ou PageUp)</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Passo</translation>
    </message>
    <message>
        <source>One step on (Right, Space or PageDown)</source>
        <translation>Um passo à frente (seta para a direita, Espaço ou PageDown)</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Animar</translation>
    </message>
    <message>
        <source>Step on by itself, or pause (P)</source>
        <translation>Avançar automaticamente, ou pausar (P)</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausar</translation>
    </message>
    <message>
        <source>Steps a second</source>
        <translation>Passos por segundo</translation>
    </message>
    <message>
        <source>Step number</source>
        <translation>Número do passo</translation>
    </message>
    <message>
        <source>Problems of this lecture</source>
        <translation>Problemas desta aula</translation>
    </message>
    <message>
        <source>Save all as .zigzag</source>
        <translation>Salvar tudo como .zigzag</translation>
    </message>
    <message>
        <source>Right or Space steps, Left goes back, Home and End jump, P plays, R chooses the next run, and D changes the theme.</source>
        <translation>Seta direita ou Espaço avança, seta esquerda volta, Home e End saltam, P reproduz, R escolhe a próxima execução e D muda o tema.</translation>
    </message>
    <message>
        <source>Light or dark</source>
        <translation>Claro ou escuro</translation>
    </message>
    <message>
        <source>The web page would be larger than %1 MB. Choose fewer steps.</source>
        <translation>A página web teria mais de %1 MB. Escolha menos passos.</translation>
    </message>
</context>
<context>
    <name>WebRunWords</name>
    <message>
        <source>%1, step %2: the residual is %3.</source>
        <translation>%1, passo %2: o resíduo é %3.</translation>
    </message>
    <message>
        <source>%1, step %2: the point is %3, and the value there is %4.</source>
        <translation>%1, passo %2: o ponto é %3, e o valor nele é %4.</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Execução</translation>
    </message>
    <message>
        <source>The steps of %1</source>
        <translation>Os passos de %1</translation>
    </message>
</context>
<context>
    <name>WebWords</name>
    <message>
        <source>The view from the non-basic variables</source>
        <translation>A vista das variáveis não básicas</translation>
    </message>
    <message>
        <source>This page has steps %1 to %2 of %3. Open the problem in Zigzag for the rest.</source>
        <translation>Esta página tem os passos %1 a %2 de %3. Abra o problema no Zigzag para ver o resto.</translation>
    </message>
    <message>
        <source>The problem’s text</source>
        <translation>O texto do problema</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Copied</source>
        <translation>Copiado</translation>
    </message>
    <message>
        <source>Save as .zigzag</source>
        <translation>Salvar como .zigzag</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabela</translation>
    </message>
</context>
<context>
    <name>WholeFile</name>
    <message>
        <source>%1 could not be written: %2</source>
        <translation>Não foi possível gravar %1: %2</translation>
    </message>
</context>
<context>
    <name>WordCompleter</name>
    <message>
        <source>Completions</source>
        <translation>Sugestões</translation>
    </message>
</context>
<context>
    <name>Working</name>
    <message>
        <source>Weight of the last direction</source>
        <translation>Peso da direção anterior</translation>
    </message>
    <message>
        <source>Gram–Schmidt</source>
        <translation>Gram–Schmidt</translation>
    </message>
    <message>
        <source>Preconditioning</source>
        <translation>Precondicionamento</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Direção</translation>
    </message>
    <message>
        <source>Step length</source>
        <translation>Tamanho do passo</translation>
    </message>
    <message>
        <source>Fixed step length</source>
        <translation>Passo fixo</translation>
    </message>
    <message>
        <source>Line search</source>
        <translation>Busca linear</translation>
    </message>
    <message>
        <source>Reduced gradient</source>
        <translation>Gradiente reduzido</translation>
    </message>
    <message>
        <source>Reduced gradient, basis %1</source>
        <translation>Gradiente reduzido, base %1</translation>
    </message>
    <message>
        <source>Ratio test</source>
        <translation>Teste da razão</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Novo ponto</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Resíduo</translation>
    </message>
    <message>
        <source>Test: stop</source>
        <translation>Teste: parar</translation>
    </message>
    <message>
        <source>Test: go on</source>
        <translation>Teste: continuar</translation>
    </message>
    <message>
        <source>Test in the new basis: go on</source>
        <translation>Teste na nova base: continuar</translation>
    </message>
    <message>
        <source>Basis change</source>
        <translation>Troca de base</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Active constraints and multipliers</source>
        <translation>Restrições ativas e multiplicadores</translation>
    </message>
    <message>
        <source>The method restarts, and forgets the last direction.</source>
        <translation>O método reinicia e esquece a direção anterior.</translation>
    </message>
    <message>
        <source>A new sweep through the directions begins.</source>
        <translation>Começa um novo ciclo pelas direções.</translation>
    </message>
    <message>
        <source>The bound holds %1 at zero.</source>
        <translation>A não negatividade mantém %1 em zero.</translation>
    </message>
    <message>
        <source>McCormick’s rule: %1 for a variable that falls towards zero.</source>
        <translation>Regra de McCormick: %1 para uma variável que decresce rumo a zero.</translation>
    </message>
    <message>
        <source>Only %1 moves, as its change is the largest.</source>
        <translation>Só %1 se move, pois sua variação é a maior.</translation>
    </message>
    <message>
        <source>Bland’s rule: only %1 moves.</source>
        <translation>Regra de Bland: só %1 se move.</translation>
    </message>
    <message>
        <source>%1 falls all the way to the wall.</source>
        <translation>%1 decresce até a parede.</translation>
    </message>
    <message>
        <source>%1 is zero already, so the step has length zero.</source>
        <translation>%1 já é zero, logo o passo tem tamanho zero.</translation>
    </message>
    <message>
        <source>%1 reaches zero but is not basic, so the basis stays.</source>
        <translation>%1 chega a zero, mas não é básica, logo a base se mantém.</translation>
    </message>
    <message>
        <source>%1 is zero and leaves; %2 enters.</source>
        <translation>%1 é zero e sai da base; %2 entra.</translation>
    </message>
    <message>
        <source>The variables with most room become basic.</source>
        <translation>As variáveis mais distantes de zero tornam-se básicas.</translation>
    </message>
    <message>
        <source>But a feasible direction still leads downhill.</source>
        <translation>Mas ainda há uma direção viável de descida.</translation>
    </message>
    <message>
        <source>stop if %1</source>
        <translation>pare se %1</translation>
    </message>
    <message>
        <source>%1 from %2, within the bounds</source>
        <translation>%1 a partir de %2, dentro dos limites</translation>
    </message>
    <message>
        <source>exchange a basic variable that blocked</source>
        <translation>troque a variável básica que bloqueou</translation>
    </message>
    <message>
        <source>Along the line</source>
        <translation>Ao longo da reta</translation>
    </message>
    <message>
        <source>The step taken; drag to try another %1</source>
        <translation>O passo dado; arraste para testar outro %1</translation>
    </message>
    <message>
        <source>Trying another %1</source>
        <translation>Testando outro %1</translation>
    </message>
    <message>
        <source>The line touches the level set.</source>
        <translation>A reta tangencia a curva de nível.</translation>
    </message>
    <message>
        <source>The line crosses the level set.</source>
        <translation>A reta cruza a curva de nível.</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Função</translation>
    </message>
    <message>
        <source>Gradient and Hessian</source>
        <translation>Gradiente e hessiana</translation>
    </message>
    <message>
        <source>Symmetry</source>
        <translation>Simetria</translation>
    </message>
    <message>
        <source>Leading minors</source>
        <translation>Menores principais</translation>
    </message>
    <message>
        <source>Eigenvalues</source>
        <translation>Autovalores</translation>
    </message>
    <message>
        <source>Conclusion</source>
        <translation>Conclusão</translation>
    </message>
    <message>
        <source>Standard form</source>
        <translation>Forma padrão</translation>
    </message>
    <message>
        <source>First basis</source>
        <translation>Base inicial</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Ponto inicial</translation>
    </message>
    <message>
        <source>To maximise %1, the method minimises %2.</source>
        <translation>Para maximizar %1, o método minimiza %2.</translation>
    </message>
    <message>
        <source>The matrix as typed is not symmetric. This is its symmetric part, which gives the same function.</source>
        <translation>A matriz digitada não é simétrica. Esta é sua parte simétrica, que dá a mesma função.</translation>
    </message>
    <message>
        <source>%2 is symmetric and positive definite, so %1 has one minimum and the method applies.</source>
        <translation>%2 é simétrica e definida positiva, logo %1 tem um único mínimo e o método se aplica.</translation>
    </message>
    <message>
        <source>%2 is not symmetric positive definite, so the method may fail to minimise %1.</source>
        <translation>%2 não é simétrica definida positiva, logo o método pode não minimizar %1.</translation>
    </message>
    <message>
        <source>%1 is convex, so a point where its gradient is zero is a minimum.</source>
        <translation>%1 é convexa, logo um ponto em que o gradiente se anula é um mínimo.</translation>
    </message>
    <message>
        <source>%1 is not known to be convex, so the method may stop at a local minimum or a saddle.</source>
        <translation>Não se sabe se %1 é convexa, logo o método pode parar em um mínimo local ou em um ponto de sela.</translation>
    </message>
    <message>
        <source>The normal to the level set</source>
        <translation>A normal à curva de nível</translation>
    </message>
    <message>
        <source>An exact step ends on a tangent</source>
        <translation>O passo exato termina em tangência</translation>
    </message>
    <message>
        <source>Perpendicular residuals</source>
        <translation>Resíduos ortogonais</translation>
    </message>
    <message>
        <source>Conjugate directions</source>
        <translation>Direções conjugadas</translation>
    </message>
    <message>
        <source>The weight, from conjugacy</source>
        <translation>O peso, pela conjugação</translation>
    </message>
    <message>
        <source>Expanding subspace</source>
        <translation>Subespaço crescente</translation>
    </message>
    <message>
        <source>Steps needed</source>
        <translation>Passos necessários</translation>
    </message>
    <message>
        <source>Bound on the error</source>
        <translation>Cota para o erro</translation>
    </message>
    <message>
        <source>%1 falls at each step</source>
        <translation>%1 decresce a cada passo</translation>
    </message>
    <message>
        <source>%1 rises at each step</source>
        <translation>%1 cresce a cada passo</translation>
    </message>
    <message>
        <source>Every point is feasible</source>
        <translation>Todos os pontos são viáveis</translation>
    </message>
    <message>
        <source>Cost so far</source>
        <translation>Custo até aqui</translation>
    </message>
    <message>
        <source>%1 is zero off the diagonal.</source>
        <translation>%1 é zero fora da diagonal.</translation>
    </message>
    <message>
        <source>%1 is not zero off the diagonal.</source>
        <translation>%1 não é zero fora da diagonal.</translation>
    </message>
    <message>
        <source>So %1 minimises %2 on %3.</source>
        <translation>Logo %1 minimiza %2 em %3.</translation>
    </message>
    <message>
        <source>Yet %1 does not minimise %2 on %3.</source>
        <translation>Mas %1 não minimiza %2 em %3.</translation>
    </message>
    <message>
        <source>Distinct eigenvalues: %1. At most %2 steps are needed.</source>
        <translation>Autovalores distintos: %1. Bastam no máximo %2 passos.</translation>
    </message>
    <message>
        <source>Variables: %1. At most %2 steps are needed.</source>
        <translation>Variáveis: %1. Bastam no máximo %2 passos.</translation>
    </message>
    <message>
        <source>Steps so far: %1.</source>
        <translation>Passos até aqui: %1.</translation>
    </message>
    <message>
        <source>Solved at %1.</source>
        <translation>Resolvido em %1.</translation>
    </message>
    <message>
        <source>Not solved at %1.</source>
        <translation>Não resolvido em %1.</translation>
    </message>
    <message>
        <source>%1 is not a norm, so there is no bound.</source>
        <translation>%1 não é uma norma, logo não há cota.</translation>
    </message>
    <message>
        <source>The residual need not shrink: %1, but %2.</source>
        <translation>O resíduo nem sempre diminui: %1, mas %2.</translation>
    </message>
    <message>
        <source>A wall came before the tangent.</source>
        <translation>Uma parede veio antes da tangência.</translation>
    </message>
    <message>
        <source>Products with %1: %2, each of about %3 operations.</source>
        <translation>Produtos por %1: %2, cada um com cerca de %3 operações.</translation>
    </message>
    <message>
        <source>Gradients evaluated: %1.</source>
        <translation>Gradientes calculados: %1.</translation>
    </message>
    <message>
        <source>Beside the matrix, only %1 are stored.</source>
        <translation>Além da matriz, só se armazenam %1.</translation>
    </message>
    <message>
        <source>This fails because %1 is not symmetric.</source>
        <translation>Isto falha porque %1 não é simétrica.</translation>
    </message>
    <message>
        <source>This fails because %1 is not positive definite.</source>
        <translation>Isto falha porque %1 não é definida positiva.</translation>
    </message>
    <message>
        <source>This fails because the step length is fixed, not exact.</source>
        <translation>Isto falha porque o passo é fixo, e não exato.</translation>
    </message>
    <message>
        <source>This holds in exact arithmetic, but rounding has spoilt it.</source>
        <translation>Isto vale em aritmética exata, mas o arredondamento o desfez.</translation>
    </message>
    <message>
        <source>%1 is convex, so a KKT point minimises it.</source>
        <translation>%1 é convexa, logo um ponto KKT a minimiza.</translation>
    </message>
    <message>
        <source>%1 is not convex, so a KKT point need not minimise it.</source>
        <translation>%1 não é convexa, logo um ponto KKT pode não minimizá-la.</translation>
    </message>
    <message>
        <source>The rule looks at %1 steps together, and there are fewer so far.</source>
        <translation>O critério considera %1 passos juntos, e ainda há menos que isso.</translation>
    </message>
    <message>
        <source>Direction: only %1 moves</source>
        <translation>Direção: só %1 se move</translation>
    </message>
    <message>
        <source>The slope along this axis is zero, so the point stays.</source>
        <translation>A inclinação ao longo deste eixo é nula, então o ponto não se move.</translation>
    </message>
    <message>
        <source>One equation at a time</source>
        <translation>Uma equação por vez</translation>
    </message>
    <message>
        <source>The step solves row %1 of %2 for %3, as Gauss–Seidel does.</source>
        <translation>O passo resolve a linha %1 de %2 em %3, como faz Gauss–Seidel.</translation>
    </message>
    <message>
        <source>No variable with a sign condition falls, so %1.</source>
        <translation>Nenhuma variável com restrição de sinal decresce, logo %1.</translation>
    </message>
    <message>
        <source>These do not decide what kind of point this is.</source>
        <translation>Eles não decidem que tipo de ponto é este.</translation>
    </message>
    <message>
        <source>%1 curves upwards in every direction.</source>
        <translation>%1 curva-se para cima em todas as direções.</translation>
    </message>
    <message>
        <source>%1 curves downwards, and nowhere upwards.</source>
        <translation>%1 curva-se para baixo, e em nenhuma direção para cima.</translation>
    </message>
    <message>
        <source>%1 curves downwards along %2, and rises in another feasible direction.</source>
        <translation>%1 curva-se para baixo na direção %2 e cresce em outra direção viável.</translation>
    </message>
    <message>
        <source>%1 curves downwards along %2, and upwards in another direction.</source>
        <translation>%1 curva-se para baixo na direção %2 e para cima em outra.</translation>
    </message>
    <message>
        <source>Second-order test</source>
        <translation>Teste de segunda ordem</translation>
    </message>
    <message>
        <source>The active constraints leave no direction to test.</source>
        <translation>As restrições ativas não deixam nenhuma direção a testar.</translation>
    </message>
    <message>
        <source>Along the active constraints, %1.</source>
        <translation>Ao longo das restrições ativas, %1.</translation>
    </message>
    <message>
        <source>Its eigenvalues are %1.</source>
        <translation>Seus autovalores são %1.</translation>
    </message>
    <message>
        <source>%1 has risen. That is no mistake: what falls is %2, here by %3.</source>
        <translation>%1 subiu. Isso não é erro: o que cai é %2, aqui em %3.</translation>
    </message>
    <message>
        <source>This fails because each point is rounded.</source>
        <translation>Isto falha porque cada ponto é arredondado.</translation>
    </message>
    <message>
        <source>Gradient</source>
        <translation>Gradiente</translation>
    </message>
    <message>
        <source>Hessian</source>
        <translation>Hessiana</translation>
    </message>
    <message>
        <source>The point has hardly moved, so the rule says nothing.</source>
        <translation>O ponto quase não se moveu, e o critério nada diz.</translation>
    </message>
    <message>
        <source>At the start</source>
        <translation>No ponto inicial</translation>
    </message>
    <message>
        <source>Rounded, %1.</source>
        <translation>Arredondando, %1.</translation>
    </message>
    <message>
        <source>Direction, entry by entry</source>
        <translation>Direção, componente a componente</translation>
    </message>
    <message>
        <source>Each variable has a step size of its own</source>
        <translation>Cada variável tem o seu tamanho de passo</translation>
    </message>
    <message>
        <source>It only shrinks, and most where the slopes have been steep.</source>
        <translation>Ele só diminui, e mais onde as inclinações foram grandes.</translation>
    </message>
    <message>
        <source>It is least where the slopes have been steep of late.</source>
        <translation>Ele é menor onde as inclinações recentes foram grandes.</translation>
    </message>
    <message>
        <source>The step does not grow with the gradient</source>
        <translation>O passo não cresce com o gradiente</translation>
    </message>
    <message>
        <source>The trials of the line search</source>
        <translation>As tentativas da busca linear</translation>
    </message>
    <message>
        <source>Values of %1 evaluated: %2.</source>
        <translation>Valores de %1 calculados: %2.</translation>
    </message>
    <message>
        <source>Hessians evaluated: %1, each with a system to solve.</source>
        <translation>Hessianas calculadas: %1, cada uma com um sistema a resolver.</translation>
    </message>
    <message>
        <source>This fails because the line search is not exact.</source>
        <translation>Isto falha porque a busca linear não é exata.</translation>
    </message>
    <message>
        <source>Correct digits double</source>
        <translation>Os dígitos corretos dobram</translation>
    </message>
    <message>
        <source>%1, digits: %2</source>
        <translation>%1, dígitos: %2</translation>
    </message>
    <message>
        <source>The error is about the square of the one before.</source>
        <translation>O erro é cerca do quadrado do anterior.</translation>
    </message>
    <message>
        <source>The last steps have each multiplied the error by about %1.</source>
        <translation>Cada um dos últimos passos multiplicou o erro por cerca de %1.</translation>
    </message>
    <message>
        <source>%1, where %2 is undefined</source>
        <translation>%1, onde %2 não está definida</translation>
    </message>
    <message>
        <source>Direction, from the tangents</source>
        <translation>Direção, pelas tangentes</translation>
    </message>
    <message>
        <source>The step intersects the tangents</source>
        <translation>O passo intersecta as tangentes</translation>
    </message>
    <message>
        <source>They have no point in common, so the step makes these misses least.</source>
        <translation>Elas não têm ponto em comum, e o passo minimiza esses desvios.</translation>
    </message>
    <message>
        <source>The damping stops the step short of them.</source>
        <translation>O amortecimento detém o passo antes delas.</translation>
    </message>
    <message>
        <source>A sum of squares</source>
        <translation>Uma soma de quadrados</translation>
    </message>
    <message>
        <source>Jacobian</source>
        <translation>Jacobiana</translation>
    </message>
    <message>
        <source>solve %1</source>
        <translation>resolva %1</translation>
    </message>
    <message>
        <source>They do so under full, undamped steps, close to a point where every term is zero.</source>
        <translation>Isso vale com passos inteiros e sem amortecimento, perto de um ponto onde todos os termos se anulam.</translation>
    </message>
    <message>
        <source>Inner points</source>
        <translation>Pontos internos</translation>
    </message>
    <message>
        <source>The better one is %1.</source>
        <translation>O melhor é %1.</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervalo</translation>
    </message>
    <message>
        <source>An interval, by steps of 1, 2, 4, …</source>
        <translation>Um intervalo, por passos de 1, 2, 4, …</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Comparação</translation>
    </message>
    <message>
        <source>The part beyond %1 is cut off</source>
        <translation>A parte além de %1 é cortada</translation>
    </message>
    <message>
        <source>if %1: %2, else %3</source>
        <translation>se %1: %2, senão %3</translation>
    </message>
    <message>
        <source>Each step keeps the same share</source>
        <translation>Cada passo mantém a mesma fração</translation>
    </message>
    <message>
        <source>The interval holds an optimum</source>
        <translation>O intervalo contém um ótimo</translation>
    </message>
    <message>
        <source>%1 is no worse than either end.</source>
        <translation>%1 não é pior que nenhum dos extremos.</translation>
    </message>
    <message>
        <source>An end is better than %1, so the optimum may lie beyond it.</source>
        <translation>Um extremo é melhor que %1, e o ótimo pode estar além dele.</translation>
    </message>
    <message>
        <source>Momentum</source>
        <translation>Momento</translation>
    </message>
    <message>
        <source>The rate goes with %1, not with %2</source>
        <translation>A taxa depende de %1, não de %2</translation>
    </message>
    <message>
        <source>The Hessian at the start is not symmetric positive definite, so no rate is promised.</source>
        <translation>A hessiana no início não é simétrica definida positiva, e nenhuma taxa é garantida.</translation>
    </message>
    <message>
        <source>Without momentum, at best %1.</source>
        <translation>Sem momento, na melhor hipótese %1.</translation>
    </message>
    <message>
        <source>With the usual %1 and %2, %3.</source>
        <translation>Com os %1 e %2 usuais, %3.</translation>
    </message>
    <message>
        <source>With those of this run, %1.</source>
        <translation>Com os desta execução, %1.</translation>
    </message>
    <message>
        <source>These rates are for a quadratic with the Hessian of the start.</source>
        <translation>Estas taxas são de uma quadrática com a hessiana do início.</translation>
    </message>
    <message>
        <source>Step size and momentum</source>
        <translation>Tamanho do passo e momento</translation>
    </message>
    <message>
        <source>The simplex, best first</source>
        <translation>O simplex, do melhor ao pior</translation>
    </message>
    <message>
        <source>It beats the second worst vertex, but not the best.</source>
        <translation>Ele supera o segundo pior vértice, mas não o melhor.</translation>
    </message>
    <message>
        <source>It beats the best vertex, so a longer move is tried.</source>
        <translation>Ele supera o melhor vértice, e tenta-se ir mais longe.</translation>
    </message>
    <message>
        <source>It beats only the worst vertex, so a shorter move is tried.</source>
        <translation>Ele só supera o pior vértice, e tenta-se ir menos longe.</translation>
    </message>
    <message>
        <source>It beats no vertex, so a point inside is tried.</source>
        <translation>Ele não supera nenhum vértice, e tenta-se um ponto interno.</translation>
    </message>
    <message>
        <source>That is no better, so every other vertex moves halfway to the best.</source>
        <translation>Isso não é melhor, e todos os outros vértices andam metade do caminho até o melhor.</translation>
    </message>
    <message>
        <source>%1 takes the place of %2.</source>
        <translation>%1 toma o lugar de %2.</translation>
    </message>
    <message>
        <source>Reflection</source>
        <translation>Reflexão</translation>
    </message>
    <message>
        <source>Expansion</source>
        <translation>Expansão</translation>
    </message>
    <message>
        <source>Outside contraction</source>
        <translation>Contração externa</translation>
    </message>
    <message>
        <source>Inside contraction</source>
        <translation>Contração interna</translation>
    </message>
    <message>
        <source>Shrinking</source>
        <translation>Encolhimento</translation>
    </message>
    <message>
        <source>The worst vertex, mirrored in the others</source>
        <translation>O pior vértice, refletido nos outros</translation>
    </message>
    <message>
        <source>if %1 is best, expand; if worst, contract</source>
        <translation>se %1 é o melhor, expanda; se o pior, contraia</translation>
    </message>
    <message>
        <source>replace %1, or else shrink</source>
        <translation>substitua %1, ou então encolha</translation>
    </message>
    <message>
        <source>The best vertex is never lost</source>
        <translation>O melhor vértice nunca se perde</translation>
    </message>
    <message>
        <source>Each move has its factor on the volume</source>
        <translation>Cada movimento tem o seu fator no volume</translation>
    </message>
    <message>
        <source>Newton’s direction</source>
        <translation>Direção de Newton</translation>
    </message>
    <message>
        <source>It is not positive definite. With %1, %2 is.</source>
        <translation>Ela não é definida positiva. Com %1, %2 é.</translation>
    </message>
    <message>
        <source>The step leads to the centre of the model</source>
        <translation>O passo leva ao centro do modelo</translation>
    </message>
    <message>
        <source>%1 is not positive definite, so the model has %2 in its place.</source>
        <translation>%1 não é definida positiva, e o modelo tem %2 no seu lugar.</translation>
    </message>
    <message>
        <source>%1 is positive definite, so that is its minimum.</source>
        <translation>%1 é definida positiva, logo esse é o seu mínimo.</translation>
    </message>
    <message>
        <source>%1 is not positive definite, so that is a saddle or a maximum.</source>
        <translation>%1 não é definida positiva, logo esse é uma sela ou um máximo.</translation>
    </message>
    <message>
        <source>A quadratic is its own model, so one step is enough.</source>
        <translation>Uma quadrática é o seu próprio modelo, e um passo basta.</translation>
    </message>
    <message>
        <source>They do so under full steps, close to a point where the Hessian is invertible.</source>
        <translation>Isso vale com passos inteiros, perto de um ponto onde a hessiana é invertível.</translation>
    </message>
    <message>
        <source>The secant equation</source>
        <translation>A equação secante</translation>
    </message>
    <message>
        <source>This fails because the update was skipped.</source>
        <translation>Isto falha porque a atualização foi pulada.</translation>
    </message>
    <message>
        <source>Downhill directions</source>
        <translation>Direções de descida</translation>
    </message>
    <message>
        <source>%1 is positive definite, so every direction leads downhill.</source>
        <translation>%1 é definida positiva, logo toda direção é de descida.</translation>
    </message>
    <message>
        <source>%1 is not positive definite, so a direction may lead uphill.</source>
        <translation>%1 não é definida positiva, e uma direção pode ser de subida.</translation>
    </message>
    <message>
        <source>This fails because an update was skipped or undone.</source>
        <translation>Isto falha porque uma atualização foi pulada ou desfeita.</translation>
    </message>
    <message>
        <source>The points of conjugate gradients</source>
        <translation>Os pontos dos gradientes conjugados</translation>
    </message>
    <message>
        <source>With %3 as the preconditioner, they reach %1, and here %2.</source>
        <translation>Com %3 como precondicionador, eles chegam a %1, e aqui %2.</translation>
    </message>
    <message>
        <source>They reach %1, and here %2.</source>
        <translation>Eles chegam a %1, e aqui %2.</translation>
    </message>
    <message>
        <source>%1 after %2 steps</source>
        <translation>%1 após %2 passos</translation>
    </message>
    <message>
        <source>The run has ended before it has seen every direction.</source>
        <translation>A execução terminou antes de ver todas as direções.</translation>
    </message>
    <message>
        <source>%1 would not lead downhill, so the method starts again with %2.</source>
        <translation>%1 não seria de descida, e o método recomeça com %2.</translation>
    </message>
    <message>
        <source>Update of the inverse Hessian</source>
        <translation>Atualização da inversa da hessiana</translation>
    </message>
    <message>
        <source>%1 is too small, so the update is skipped: %2.</source>
        <translation>%1 é pequeno demais, e a atualização é pulada: %2.</translation>
    </message>
    <message>
        <source>First estimate of the inverse Hessian</source>
        <translation>Primeira estimativa da inversa da hessiana</translation>
    </message>
    <message>
        <source>Diagonal dominance</source>
        <translation>Dominância diagonal</translation>
    </message>
    <message>
        <source>Not every row is strictly dominant, so this test promises nothing.</source>
        <translation>Nem toda linha é estritamente dominante, e este teste nada garante.</translation>
    </message>
    <message>
        <source>Every row is strictly dominant, which is enough for %1.</source>
        <translation>Toda linha é estritamente dominante, o que basta para %1.</translation>
    </message>
    <message>
        <source>Every row is strictly dominant, so the method converges.</source>
        <translation>Toda linha é estritamente dominante, logo o método converge.</translation>
    </message>
    <message>
        <source>The iteration matrix, with %1</source>
        <translation>A matriz de iteração, com %1</translation>
    </message>
    <message>
        <source>So it converges from every start, and this is its rate.</source>
        <translation>Logo converge de qualquer ponto inicial, e esta é a sua taxa.</translation>
    </message>
    <message>
        <source>So from almost every start it does not converge.</source>
        <translation>Logo não converge de quase nenhum ponto inicial.</translation>
    </message>
    <message>
        <source>Relaxation</source>
        <translation>Relaxação</translation>
    </message>
    <message>
        <source>Jacobi’s iteration has %1.</source>
        <translation>A iteração de Jacobi tem %1.</translation>
    </message>
    <message>
        <source>%1, as Young’s formula needs a symmetric positive definite %2 on which Jacobi converges.</source>
        <translation>%1, pois a fórmula de Young exige uma %2 simétrica definida positiva em que Jacobi convirja.</translation>
    </message>
    <message>
        <source>The spectral radius is least at %1.</source>
        <translation>O raio espectral é mínimo em %1.</translation>
    </message>
    <message>
        <source>Each equation, solved for its variable</source>
        <translation>Cada equação, resolvida para a sua variável</translation>
    </message>
    <message>
        <source>The first equation gives %1</source>
        <translation>A primeira equação dá %1</translation>
    </message>
    <message>
        <source>The others, from the newest values</source>
        <translation>As outras, com os valores mais novos</translation>
    </message>
    <message>
        <source>The others, from the old values too</source>
        <translation>As outras, também com os valores antigos</translation>
    </message>
    <message>
        <source>for every %1 at once:</source>
        <translation>para todo %1 de uma vez:</translation>
    </message>
    <message>
        <source>for %2 in turn:</source>
        <translation>para %2, em ordem:</translation>
    </message>
    <message>
        <source>Dogleg</source>
        <translation>Dogleg</translation>
    </message>
    <message>
        <source>Newton’s step lies within the radius.</source>
        <translation>O passo de Newton cabe no raio.</translation>
    </message>
    <message>
        <source>The step ends where the line from %1 to %2 reaches the radius.</source>
        <translation>O passo termina onde a reta de %1 a %2 atinge o raio.</translation>
    </message>
    <message>
        <source>Already %1, the best step straight downhill, reaches the radius.</source>
        <translation>Já %1, o melhor passo de máxima descida, atinge o raio.</translation>
    </message>
    <message>
        <source>%3 is not positive definite, so the step is %1, the best one straight downhill.</source>
        <translation>%3 não é definida positiva, e o passo é %1, o melhor de máxima descida.</translation>
    </message>
    <message>
        <source>Predicted: %1</source>
        <translation>Prevista: %1</translation>
    </message>
    <message>
        <source>%1 has no value there, so the ratio counts as −∞.</source>
        <translation>%1 não tem valor ali, e a razão conta como −∞.</translation>
    </message>
    <message>
        <source>Actual: %1</source>
        <translation>Real: %1</translation>
    </message>
    <message>
        <source>%1, so the step is taken.</source>
        <translation>%1, e o passo é dado.</translation>
    </message>
    <message>
        <source>%1, so the step is rejected.</source>
        <translation>%1, e o passo é rejeitado.</translation>
    </message>
    <message>
        <source>Next radius</source>
        <translation>Próximo raio</translation>
    </message>
    <message>
        <source>Predicted and actual fall</source>
        <translation>Queda prevista e queda real</translation>
    </message>
    <message>
        <source>follow the dogleg to %1</source>
        <translation>siga o dogleg até %1</translation>
    </message>
    <message>
        <source>if %1: %2</source>
        <translation>se %1: %2</translation>
    </message>
    <message>
        <source>A quadratic is its own model, so the ratio is always 1.</source>
        <translation>Uma quadrática é o seu próprio modelo, e a razão é sempre 1.</translation>
    </message>
    <message>
        <source>They do so once Newton’s step lies within the radius, close to a minimum.</source>
        <translation>Isso vale quando o passo de Newton cabe no raio, perto de um mínimo.</translation>
    </message>
    <message>
        <source>Trial %1 of %2</source>
        <translation>Tentativa %1 de %2</translation>
    </message>
    <message>
        <source>Equations</source>
        <translation>Equações</translation>
    </message>
    <message>
        <source>They hold where %1 is zero.</source>
        <translation>Elas valem onde %1 é zero.</translation>
    </message>
    <message>
        <source>The method may come to rest where %1 is not zero, which is no solution.</source>
        <translation>O método pode parar onde %1 não é zero, o que não é solução.</translation>
    </message>
    <message>
        <source>shrink %1 until %2</source>
        <translation>reduza %1 até %2</translation>
    </message>
    <message>
        <source>double or bisect %1 until %2 and %3</source>
        <translation>dobre ou bisseccione %1 até %2 e %3</translation>
    </message>
    <message>
        <source>%1 is too long: the function is undefined there.</source>
        <translation>%1 é longo demais: a função não está definida ali.</translation>
    </message>
    <message>
        <source>%1 is too long: Armijo’s test fails.</source>
        <translation>%1 é longo demais: o teste de Armijo falha.</translation>
    </message>
    <message>
        <source>%1 is too short: the slope is still steep.</source>
        <translation>%1 é curto demais: a inclinação ainda é grande.</translation>
    </message>
    <message>
        <source>%1 is too long: the slope is steep the other way.</source>
        <translation>%1 é longo demais: a inclinação é grande no outro sentido.</translation>
    </message>
    <message>
        <source>%1 is acceptable.</source>
        <translation>%1 é aceitável.</translation>
    </message>
    <message>
        <source>The step was cut short before the tangent.</source>
        <translation>O passo foi encurtado antes da tangência.</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Restrições</translation>
    </message>
    <message>
        <source>The direction heads for no wall, so %1.</source>
        <translation>A direção não vai para nenhuma parede, logo %1.</translation>
    </message>
    <message>
        <source>%1 falls all the way, so %2.</source>
        <translation>%1 decresce por todo o caminho, logo %2.</translation>
    </message>
    <message>
        <source>Best vertex of the linear model</source>
        <translation>Melhor vértice do modelo linear</translation>
    </message>
    <message>
        <source>The gap is %1.</source>
        <translation>A lacuna é %1.</translation>
    </message>
    <message>
        <source>%1 ← the point of the region with the least %2</source>
        <translation>%1 ← o ponto da região com o menor %2</translation>
    </message>
    <message>
        <source>The gap bounds what is left to gain</source>
        <translation>A lacuna limita o que resta ganhar</translation>
    </message>
    <message>
        <source>That holds where the problem is convex and has a minimum.</source>
        <translation>Isso vale quando o problema é convexo e tem mínimo.</translation>
    </message>
    <message>
        <source>The equalities are kept, and have no term.</source>
        <translation>As igualdades são mantidas, e não têm termo.</translation>
    </message>
    <message>
        <source>%1, without the max for an equality</source>
        <translation>%1, sem o max para uma igualdade</translation>
    </message>
    <message>
        <source>Next weight</source>
        <translation>Próximo peso</translation>
    </message>
    <message>
        <source>The violation went from %1 to %2, above a quarter, so %3.</source>
        <translation>A violação foi de %1 a %2, mais de um quarto, logo %3.</translation>
    </message>
    <message>
        <source>The violation went from %1 to %2, a quarter at most, so %3.</source>
        <translation>A violação foi de %1 a %2, no máximo um quarto, logo %3.</translation>
    </message>
    <message>
        <source>The weight bounds what is left to gain</source>
        <translation>O peso limita o que resta ganhar</translation>
    </message>
    <message>
        <source>The minimisers come from outside</source>
        <translation>Os minimizadores vêm de fora</translation>
    </message>
    <message>
        <source>%1 is the number of inequalities.</source>
        <translation>%1 é o número de desigualdades.</translation>
    </message>
    <message>
        <source>The violation falls, while the weight may stay</source>
        <translation>A violação cai, e o peso pode ficar</translation>
    </message>
    <message>
        <source>The violation falls only as the weight grows</source>
        <translation>A violação só cai quando o peso cresce</translation>
    </message>
    <message>
        <source>%1 left a violation of %2.</source>
        <translation>%1 deixou uma violação de %2.</translation>
    </message>
    <message>
        <source>The function of this step</source>
        <translation>A função deste passo</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>With a smaller weight there was no minimiser.</source>
        <translation>Com um peso menor não havia minimizador.</translation>
    </message>
    <message>
        <source>Its minimiser</source>
        <translation>Seu minimizador</translation>
    </message>
    <message>
        <source>Multipliers</source>
        <translation>Multiplicadores</translation>
    </message>
    <message>
        <source>if the violation is still above a quarter: %1</source>
        <translation>se a violação ainda passa de um quarto: %1</translation>
    </message>
    <message>
        <source>From %1 down to %2, %3 fell too little.</source>
        <translation>De %1 até %2, %3 caiu pouco demais.</translation>
    </message>
    <message>
        <source>%1 falls by %2, so %3.</source>
        <translation>%1 cai %2, logo %3.</translation>
    </message>
    <message>
        <source>Step out, and project</source>
        <translation>Passo para fora e projeção</translation>
    </message>
    <message>
        <source>That point is feasible, so %1.</source>
        <translation>Esse ponto é viável, logo %1.</translation>
    </message>
    <message>
        <source>The nearest feasible point is %1.</source>
        <translation>O ponto viável mais próximo é %1.</translation>
    </message>
    <message>
        <source>halve %1 from 1 until %2 falls by %3</source>
        <translation>divida %1 ao meio, desde 1, até %2 cair %3</translation>
    </message>
    <message>
        <source>The projected step leads downhill</source>
        <translation>O passo projetado desce</translation>
    </message>
    <message>
        <source>That holds where the region is convex.</source>
        <translation>Isso vale quando a região é convexa.</translation>
    </message>
    <message>
        <source>No variable with a sign condition reaches zero on the way.</source>
        <translation>Nenhuma variável com condição de sinal chega a zero no caminho.</translation>
    </message>
    <message>
        <source>%1 is the first to reach zero, at %2.</source>
        <translation>%1 é a primeira a chegar a zero, em %2.</translation>
    </message>
    <message>
        <source>Search along the curve</source>
        <translation>Busca ao longo da curva</translation>
    </message>
    <message>
        <source>%1 still falls at %2, but a little further on the way back fails.</source>
        <translation>%1 ainda decresce em %2, mas um pouco adiante a volta falha.</translation>
    </message>
    <message>
        <source>%1 still falls at %2, where the search ends.</source>
        <translation>%1 ainda decresce em %2, onde a busca termina.</translation>
    </message>
    <message>
        <source>Step along the tangent</source>
        <translation>Passo pela tangente</translation>
    </message>
    <message>
        <source>Newton’s way back</source>
        <translation>A volta por Newton</translation>
    </message>
    <message>
        <source>That is too far for one go, so it is done in stages along the curve.</source>
        <translation>É longe demais para uma só vez, e a volta é feita em etapas ao longo da curva.</translation>
    </message>
    <message>
        <source>%1 is close to singular: %2 has the entry %3, above %4 in size. So %5 leaves, and %6 enters.</source>
        <translation>%1 é quase singular: %2 tem o elemento %3, maior que %4 em módulo. Logo %5 sai, e %6 entra.</translation>
    </message>
    <message>
        <source>These are %1, and their Jacobian takes the place of %2.</source>
        <translation>Elas são %1, e sua jacobiana toma o lugar de %2.</translation>
    </message>
    <message>
        <source>The run is crawling, so %1 gives way to %2, the projection of the gradient.</source>
        <translation>A execução se arrasta, e %1 dá lugar a %2, a projeção do gradiente.</translation>
    </message>
    <message>
        <source>The constraints give %1.</source>
        <translation>As restrições dão %1.</translation>
    </message>
    <message>
        <source>move %1 back to %2</source>
        <translation>leve %1 de volta a %2</translation>
    </message>
    <message>
        <source>exchange if %1 is close to singular</source>
        <translation>troque se %1 for quase singular</translation>
    </message>
    <message>
        <source>%1 is %2 or, where that is zero, the size of the most negative multiplier.</source>
        <translation>%1 é %2 ou, se isso for zero, o módulo do multiplicador mais negativo.</translation>
    </message>
    <message>
        <source>%1, so by Bland’s rule constraint %2 is dropped.</source>
        <translation>%1, logo, pela regra de Bland, a restrição %2 sai.</translation>
    </message>
    <message>
        <source>%1, so constraint %2 is dropped.</source>
        <translation>%1, logo a restrição %2 sai.</translation>
    </message>
    <message>
        <source>Projection</source>
        <translation>Projeção</translation>
    </message>
    <message>
        <source>if %1, drop the most negative %2 from %3</source>
        <translation>se %1, retire de %3 o %2 mais negativo</translation>
    </message>
    <message>
        <source>Minimiser on the working set</source>
        <translation>Minimizador no conjunto de trabalho</translation>
    </message>
    <message>
        <source>Constraint %1 blocks the step, and joins %2.</source>
        <translation>A restrição %1 bloqueia o passo, e entra em %2.</translation>
    </message>
    <message>
        <source>%1 ← %2 projected on the active walls %3</source>
        <translation>%1 ← %2 projetado nas paredes ativas %3</translation>
    </message>
    <message>
        <source>%1 ← the way to the minimiser on the walls %2</source>
        <translation>%1 ← o caminho até o minimizador nas paredes %2</translation>
    </message>
    <message>
        <source>a wall that blocks joins %1</source>
        <translation>a parede que bloqueia entra em %1</translation>
    </message>
    <message>
        <source>The step runs along the working set</source>
        <translation>O passo corre ao longo do conjunto de trabalho</translation>
    </message>
    <message>
        <source>Best feasible direction</source>
        <translation>Melhor direção viável</translation>
    </message>
    <message>
        <source>No constraint is active. Minimise %1 with %2.</source>
        <translation>Nenhuma restrição está ativa. Minimize %1 com %2.</translation>
    </message>
    <message>
        <source>Minimise %1 with %2, and:</source>
        <translation>Minimize %1 com %2, e:</translation>
    </message>
    <message>
        <source>%1 ← the feasible direction with the least %2 and %3</source>
        <translation>%1 ← a direção viável com o menor %2 e %3</translation>
    </message>
    <message>
        <source>Either a way down, or a KKT point</source>
        <translation>Ou uma descida, ou um ponto KKT</translation>
    </message>
    <message>
        <source>%1: by Farkas’s lemma, the KKT conditions hold.</source>
        <translation>%1: pelo lema de Farkas, valem as condições KKT.</translation>
    </message>
    <message>
        <source>%1, so a feasible direction leads downhill.</source>
        <translation>%1, logo uma direção viável desce.</translation>
    </message>
    <message>
        <source>But the point still breaks a constraint.</source>
        <translation>Mas o ponto ainda viola uma restrição.</translation>
    </message>
    <message>
        <source>KKT conditions</source>
        <translation>Condições KKT</translation>
    </message>
    <message>
        <source>The run has stopped short of a KKT point. A smaller tolerance comes closer.</source>
        <translation>A execução parou antes de um ponto KKT. Uma tolerância menor chega mais perto.</translation>
    </message>
    <message>
        <source>Stationary: %1</source>
        <translation>Estacionariedade: %1</translation>
    </message>
    <message>
        <source>Signs: %1, where that of an equality is free</source>
        <translation>Sinais: %1, sendo livre o de uma igualdade</translation>
    </message>
    <message>
        <source>Signs: %1</source>
        <translation>Sinais: %1</translation>
    </message>
    <message>
        <source>Complementary: %1</source>
        <translation>Complementaridade: %1</translation>
    </message>
    <message>
        <source>Nearly feasible: %1</source>
        <translation>Quase viável: %1</translation>
    </message>
    <message>
        <source>Feasible: %1</source>
        <translation>Viabilidade: %1</translation>
    </message>
    <message>
        <source>Along the curve</source>
        <translation>Ao longo da curva</translation>
    </message>
    <message>
        <source>The curve touches the level set.</source>
        <translation>A curva tangencia o conjunto de nível.</translation>
    </message>
    <message>
        <source>The curve crosses the level set.</source>
        <translation>A curva cruza o conjunto de nível.</translation>
    </message>
    <message>
        <source>The region is not known to be convex, so a KKT point need not minimise %1.</source>
        <translation>Não se sabe se a região é convexa, e um ponto KKT pode não minimizar %1.</translation>
    </message>
    <message>
        <source>%1 and the region are convex, so a KKT point minimises %1.</source>
        <translation>%1 e a região são convexas, logo um ponto KKT minimiza %1.</translation>
    </message>
    <message>
        <source>Whether %1 is positive definite has not been established.</source>
        <translation>Não se estabeleceu se %1 é definida positiva.</translation>
    </message>
    <message>
        <source>What rounding has done</source>
        <translation>O que o arredondamento fez</translation>
    </message>
    <message>
        <source>The recurrence has %1, and the true residual is %2.</source>
        <translation>A recorrência dá %1, e o resíduo verdadeiro é %2.</translation>
    </message>
    <message>
        <source>This cosine is 0 in exact arithmetic. Here it is still tiny.</source>
        <translation>Em aritmética exata este cosseno é 0. Aqui ele ainda é minúsculo.</translation>
    </message>
    <message>
        <source>This cosine is 0 in exact arithmetic. Orthogonality is being lost, which costs extra steps.</source>
        <translation>Em aritmética exata este cosseno é 0. A ortogonalidade está se perdendo, o que custa passos a mais.</translation>
    </message>
    <message>
        <source>One sweep</source>
        <translation>Uma varredura</translation>
    </message>
    <message>
        <source>These are Ritz values, which lie within the spectrum.</source>
        <translation>São valores de Ritz, que ficam dentro do espectro.</translation>
    </message>
    <message>
        <source>A large system</source>
        <translation>Um sistema grande</translation>
    </message>
    <message>
        <source>Entries of %1 that are not zero: %2.</source>
        <translation>Elementos não nulos de %1: %2.</translation>
    </message>
    <message>
        <source>Preconditioner</source>
        <translation>Precondicionador</translation>
    </message>
    <message>
        <source>These are Cholesky’s factors, with %1 kept zero wherever %2 is.</source>
        <translation>São os fatores de Cholesky, com %1 mantida nula onde %2 é nula.</translation>
    </message>
    <message>
        <source>A pivot was not positive, so the factors are those of %1, with %2.</source>
        <translation>Um pivô não foi positivo, logo os fatores são os de %1, com %2.</translation>
    </message>
</context>
<context>
    <name>zigzag::BasisChooser</name>
    <message>
        <source>Automatic</source>
        <translation>Automática</translation>
    </message>
    <message>
        <source>Try every basis</source>
        <translation>Testar todas</translation>
    </message>
    <message>
        <source>About the choice of basis</source>
        <translation>Sobre a escolha da base</translation>
    </message>
    <message>
        <source>Swap %1</source>
        <translation>Trocar %1</translation>
    </message>
    <message>
        <source>Basic</source>
        <translation>Básica</translation>
    </message>
    <message>
        <source>Non-basic</source>
        <translation>Não básica</translation>
    </message>
    <message>
        <source>The columns of %1 are dependent, so they are no basis.</source>
        <translation>As colunas de %1 são dependentes, logo não formam uma base.</translation>
    </message>
    <message>
        <source>With so many variables, type the first basis as “basis: 1, 2, …”.</source>
        <translation>Com tantas variáveis, digite a base inicial como “basis: 1, 2, …”.</translation>
    </message>
    <message>
        <source>There is only one basis.</source>
        <translation>Só existe uma base.</translation>
    </message>
    <message>
        <source>It is %1. Click one variable of each colour to swap them.</source>
        <translation>A base é %1. Clique em uma variável de cada cor para trocá-las.</translation>
    </message>
    <message>
        <source>Which enters in place of %1?</source>
        <translation>Qual entra no lugar de %1?</translation>
    </message>
    <message>
        <source>Which leaves to make room for %1?</source>
        <translation>Qual sai para dar lugar a %1?</translation>
    </message>
    <message>
        <source>Not %1: the basic columns would be dependent.</source>
        <translation>Exceto %1: as colunas básicas seriam dependentes.</translation>
    </message>
</context>
<context>
    <name>zigzag::BasisPage</name>
    <message>
        <source>At the maximum</source>
        <translation>No máximo</translation>
    </message>
    <message>
        <source>At the minimum</source>
        <translation>No mínimo</translation>
    </message>
    <message>
        <source>At a KKT point</source>
        <translation>Em um ponto KKT</translation>
    </message>
    <message>
        <source>No constraint is active, so the gradient itself is zero.</source>
        <translation>Nenhuma restrição está ativa, logo o próprio gradiente é nulo.</translation>
    </message>
    <message>
        <source>%1 is active, %2</source>
        <translation>%1 está ativa, %2</translation>
    </message>
    <message>
        <source>✓ %1 lies in the cone of their normals: every way that is better leaves the region.</source>
        <translation>✓ %1 está no cone de suas normais: toda direção que melhora sai da região.</translation>
    </message>
    <message>
        <source>Ratio test in the picture</source>
        <translation>Teste da razão na figura</translation>
    </message>
    <message>
        <source>Choice of basis, and multipliers</source>
        <translation>Escolha da base e multiplicadores</translation>
    </message>
    <message>
        <source>Bases and active constraints</source>
        <translation>Bases e restrições ativas</translation>
    </message>
    <message>
        <source>First basis</source>
        <translation>Base inicial</translation>
    </message>
    <message>
        <source>View from the non-basic pair</source>
        <translation>Vista do par não básico</translation>
    </message>
    <message>
        <source>Bases so far</source>
        <translation>Bases até aqui</translation>
    </message>
    <message>
        <source>✓ %1 lies in the cone of their normals.</source>
        <translation>✓ %1 está no cone das suas normais.</translation>
    </message>
</context>
<context>
    <name>zigzag::BasisStrip</name>
    <message>
        <source>Basis</source>
        <translation>Base</translation>
    </message>
    <message>
        <source>basic</source>
        <translation>básicas</translation>
    </message>
    <message>
        <source>non-basic</source>
        <translation>não básicas</translation>
    </message>
    <message>
        <source>%1 entered</source>
        <translation>%1 entrou</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>%1 saiu</translation>
    </message>
</context>
<context>
    <name>zigzag::BoardPanel</name>
    <message>
        <source>Copy Step as La&amp;TeX</source>
        <translation>Copiar o passo em &amp;LaTeX</translation>
    </message>
    <message>
        <source>Blackboard</source>
        <translation>Quadro</translation>
    </message>
    <message>
        <source>Page of the blackboard</source>
        <translation>Página do quadro</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Contas</translation>
    </message>
    <message>
        <source>Line search</source>
        <translation>Busca</translation>
    </message>
    <message>
        <source>Facts</source>
        <translation>Fatos</translation>
    </message>
    <message>
        <source>A &amp;Line at a Time</source>
        <translation>Uma &amp;linha por vez</translation>
    </message>
    <message>
        <source>Always Put In &amp;Every Number</source>
        <translation>&amp;Sempre substituir todos os números</translation>
    </message>
    <message>
        <source>Next &amp;Page</source>
        <translation>&amp;Próxima página</translation>
    </message>
    <message>
        <source>Next &amp;Run</source>
        <translation>Próxima e&amp;xecução</translation>
    </message>
</context>
<context>
    <name>zigzag::ChartChooser</name>
    <message>
        <source>Next M&amp;easure</source>
        <translation>Pró&amp;xima medida</translation>
    </message>
    <message>
        <source>&amp;Against Cost</source>
        <translation>&amp;Em função do custo</translation>
    </message>
    <message>
        <source>Measure of convergence</source>
        <translation>Medida de convergência</translation>
    </message>
    <message>
        <source>%1 by cost</source>
        <translation>%1 por custo</translation>
    </message>
    <message>
        <source>%1 by step</source>
        <translation>%1 por passo</translation>
    </message>
</context>
<context>
    <name>zigzag::ComparePage</name>
    <message>
        <source>Add a run…</source>
        <translation>Adicionar execução…</translation>
    </message>
    <message>
        <source>Add a run</source>
        <translation>Adicionar uma execução</translation>
    </message>
    <message>
        <source>Stop on the residual instead</source>
        <translation>Parar pelo resíduo</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Comparação</translation>
    </message>
    <message>
        <source>Short steps can meet the relative-step rule far from the solution.</source>
        <translation>Passos curtos podem satisfazer o critério do passo relativo longe da solução.</translation>
    </message>
    <message>
        <source>Scoreboard</source>
        <translation>Placar</translation>
    </message>
</context>
<context>
    <name>zigzag::DocumentFile</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>A problem cannot be saved as a table. Choose a name that ends in .zigzag.</source>
        <translation>Um problema não pode ser salvo como tabela. Escolha um nome terminado em .zigzag.</translation>
    </message>
</context>
<context>
    <name>zigzag::ExerciseDialog</name>
    <message>
        <source>&amp;Ask first, and hide the answers</source>
        <translation>&amp;Perguntar antes e ocultar as respostas</translation>
    </message>
    <message>
        <source>New exercise</source>
        <translation>Novo exercício</translation>
    </message>
    <message>
        <source>The same method, size and seed give the same exercise on every computer.</source>
        <translation>O mesmo método, tamanho e semente dão o mesmo exercício em qualquer computador.</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Criar</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>New &amp;Exercise…</source>
        <translation>Novo e&amp;xercício…</translation>
    </message>
</context>
<context>
    <name>zigzag::FactsPage</name>
    <message>
        <source>Facts</source>
        <translation>Fatos</translation>
    </message>
    <message>
        <source>There is no point to check.</source>
        <translation>Não há ponto a verificar.</translation>
    </message>
    <message>
        <source>Show in the picture: %1</source>
        <translation>Mostrar na figura: %1</translation>
    </message>
    <message>
        <source>Show this in the picture</source>
        <translation>Mostrar isto na figura</translation>
    </message>
</context>
<context>
    <name>zigzag::FileCommands</name>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Novo</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Abrir &amp;recente</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Salvar</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Salvar &amp;como…</translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation>Alterações não salvas</translation>
    </message>
    <message>
        <source>Save the changes to this problem?</source>
        <translation>Salvar as alterações deste problema?</translation>
    </message>
    <message>
        <source>Zigzag</source>
        <translation>Zigzag</translation>
    </message>
    <message>
        <source>Open a problem</source>
        <translation>Abrir um problema</translation>
    </message>
    <message>
        <source>Save the problem</source>
        <translation>Salvar o problema</translation>
    </message>
    <message>
        <source>%1[*] – Zigzag</source>
        <translation>%1[*] – Zigzag</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sem título</translation>
    </message>
    <message>
        <source>The file has changed</source>
        <translation>O arquivo mudou</translation>
    </message>
    <message>
        <source>Another program has changed “%1”. Replace its version with the text here?</source>
        <translation>Outro programa alterou “%1”. Substituir aquela versão por este texto?</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Substituir</translation>
    </message>
    <message>
        <source>Problems (*.zigzag *.txt)</source>
        <translation>Problemas (*.zigzag *.txt)</translation>
    </message>
    <message>
        <source>Problems (*.zigzag *.txt *.csv *.tsv *.mtx *.mtx.gz);;All files (*)</source>
        <translation>Problemas (*.zigzag *.txt *.csv *.tsv *.mtx *.mtx.gz);;Todos os arquivos (*)</translation>
    </message>
</context>
<context>
    <name>zigzag::FileNotices</name>
    <message>
        <source>“%1” was deleted or moved. Its text is still here.</source>
        <translation>“%1” foi excluído ou movido. O texto continua aqui.</translation>
    </message>
    <message>
        <source>&amp;Save It Again</source>
        <translation>&amp;Salvar de novo</translation>
    </message>
    <message>
        <source>&amp;Not Now</source>
        <translation>Agora &amp;não</translation>
    </message>
    <message>
        <source>“%1” has changed on disk, and differs from the text here.</source>
        <translation>“%1” mudou no disco e difere deste texto.</translation>
    </message>
    <message>
        <source>&amp;Reload</source>
        <translation>&amp;Recarregar</translation>
    </message>
    <message>
        <source>&amp;Keep My Text</source>
        <translation>&amp;Manter meu texto</translation>
    </message>
    <message>
        <source>Changes to “%1” were left unsaved (%2).</source>
        <translation>Alterações em “%1” ficaram sem salvar (%2).</translation>
    </message>
    <message>
        <source>A problem was left unsaved (%1).</source>
        <translation>Um problema ficou sem salvar (%1).</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>&amp;Restaurar</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Descartar</translation>
    </message>
</context>
<context>
    <name>zigzag::Gallery</name>
    <message>
        <source>Gallery</source>
        <translation>Galeria</translation>
    </message>
    <message>
        <source>Examples and lectures</source>
        <translation>Exemplos e aulas</translation>
    </message>
</context>
<context>
    <name>zigzag::GridChooser</name>
    <message>
        <source>Shown on the grid</source>
        <translation>Mostrado na malha</translation>
    </message>
    <message>
        <source>Next Layer</source>
        <translation>Próxima camada</translation>
    </message>
    <message>
        <source>Previous Layer</source>
        <translation>Camada anterior</translation>
    </message>
    <message>
        <source>Layer of the cube</source>
        <translation>Camada do cubo</translation>
    </message>
    <message>
        <source>Iterate</source>
        <translation>Iterado</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Erro</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Resíduo</translation>
    </message>
    <message>
        <source>Iterate, Error or Residual</source>
        <translation>Iterado, erro ou resíduo</translation>
    </message>
</context>
<context>
    <name>zigzag::HandleLayer</name>
    <message>
        <source>&amp;Add a Wall Here</source>
        <translation>&amp;Adicionar uma parede aqui</translation>
    </message>
    <message>
        <source>&amp;Remove This Wall</source>
        <translation>&amp;Remover esta parede</translation>
    </message>
</context>
<context>
    <name>zigzag::IterateTable</name>
    <message>
        <source>Table of iterates</source>
        <translation>Tabela de iterações</translation>
    </message>
    <message>
        <source>&amp;Copy in Full Precision</source>
        <translation>&amp;Copiar com precisão total</translation>
    </message>
    <message>
        <source>Copy as &amp;Shown</source>
        <translation>Copiar como &amp;exibido</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>Selecionar &amp;tudo</translation>
    </message>
    <message>
        <source>That is too much to copy. Select fewer rows.</source>
        <translation>É demais para copiar. Selecione menos linhas.</translation>
    </message>
</context>
<context>
    <name>zigzag::LeavingChooser</name>
    <message>
        <source>Which variable leaves?</source>
        <translation>Qual variável sai?</translation>
    </message>
    <message>
        <source>Variable that leaves</source>
        <translation>Variável que sai</translation>
    </message>
    <message>
        <source>None</source>
        <extracomment>No variable leaves the basis.</extracomment>
        <translation>Nenhuma</translation>
    </message>
    <message>
        <source>%1 leaves</source>
        <translation>%1 sai</translation>
    </message>
    <message>
        <source>No variable leaves</source>
        <translation>Nenhuma variável sai</translation>
    </message>
</context>
<context>
    <name>zigzag::LinePlot</name>
    <message>
        <source>Line search</source>
        <translation>Busca linear</translation>
    </message>
    <message>
        <source>Up and Down try another step length, and Return the best one.</source>
        <translation>As setas para cima e para baixo testam outro tamanho de passo; Enter, o melhor.</translation>
    </message>
</context>
<context>
    <name>zigzag::LineSearchPage</name>
    <message>
        <source>Along the line</source>
        <translation>Ao longo da reta</translation>
    </message>
    <message>
        <source>This run takes no step.</source>
        <translation>Esta execução não dá nenhum passo.</translation>
    </message>
    <message>
        <source>Guess first, then step.</source>
        <translation>Primeiro o palpite, depois o passo.</translation>
    </message>
    <message>
        <source>Previous trial</source>
        <translation>Tentativa anterior</translation>
    </message>
    <message>
        <source>Next trial</source>
        <translation>Próxima</translation>
    </message>
    <message>
        <source>This method does not move along a line.</source>
        <translation>Este método não se move ao longo de uma reta.</translation>
    </message>
</context>
<context>
    <name>zigzag::NonBasicPanel</name>
    <message>
        <source>View from the &amp;Non-Basic Pair</source>
        <translation>Vista do par &amp;não básico</translation>
    </message>
    <message>
        <source>With two non-basic variables: the problem in their coordinates, where the step is steepest descent (N)</source>
        <translation>Com duas variáveis não básicas: o problema nas coordenadas delas, onde o passo é o do método do gradiente (N)</translation>
    </message>
    <message>
        <source>Picture in the non-basic variables</source>
        <translation>Figura nas variáveis não básicas</translation>
    </message>
</context>
<context>
    <name>zigzag::NoticeBar</name>
    <message>
        <source>Notice</source>
        <translation>Aviso</translation>
    </message>
</context>
<context>
    <name>zigzag::OutcomeList</name>
    <message>
        <source>Why each run stopped</source>
        <translation>Por que cada execução parou</translation>
    </message>
</context>
<context>
    <name>zigzag::PictureControls</name>
    <message>
        <source>Side &amp;by Side</source>
        <translation>&amp;Lado a lado</translation>
    </message>
    <message>
        <source>&amp;Map of Starts</source>
        <translation>&amp;Mapa de pontos iniciais</translation>
    </message>
    <message>
        <source>Pin as a &amp;Ghost</source>
        <translation>&amp;Fixar como rastro</translation>
    </message>
    <message>
        <source>Clear G&amp;hosts</source>
        <translation>Lim&amp;par rastros</translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation>Esticar</translation>
    </message>
    <message>
        <source>Stretch the picture until the level sets are round</source>
        <translation>Esticar a figura até as curvas de nível ficarem redondas</translation>
    </message>
    <message>
        <source>One picture for each run (S)</source>
        <translation>Uma figura para cada execução (S)</translation>
    </message>
    <message>
        <source>Colour each start by the steps that the chosen run needs from it (M)</source>
        <translation>Colorir cada ponto inicial pelo número de passos que a execução escolhida leva a partir dele (M)</translation>
    </message>
    <message>
        <source>Keep the chosen run in the picture, to hold against the next edit (G)</source>
        <translation>Manter a execução escolhida na figura, para comparar com a próxima edição (G)</translation>
    </message>
    <message>
        <source>Stretch to circles</source>
        <translation>Esticar até círculos</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Lado a lado</translation>
    </message>
    <message>
        <source>Map of starts</source>
        <translation>Mapa de inícios</translation>
    </message>
    <message>
        <source>Pin as a ghost</source>
        <translation>Fixar rastro</translation>
    </message>
    <message>
        <source>Clear ghosts</source>
        <translation>Limpar rastros</translation>
    </message>
    <message>
        <source>Map by the Point Reache&amp;d</source>
        <translation>Mapa pelo ponto de c&amp;hegada</translation>
    </message>
    <message>
        <source>Colour each start by the point that the chosen run reaches from it (Shift+M)</source>
        <translation>Colorir cada ponto inicial pelo ponto que a execução escolhida alcança a partir dele (Shift+M)</translation>
    </message>
    <message>
        <source>Map by the point reached</source>
        <translation>Mapa pelo ponto de chegada</translation>
    </message>
</context>
<context>
    <name>zigzag::PicturePanel</name>
    <message>
        <source>View</source>
        <translation>Vista</translation>
    </message>
    <message>
        <source>&amp;Turn</source>
        <translation>&amp;Girar</translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation>A&amp;justar</translation>
    </message>
    <message>
        <source>Show the whole path (F)</source>
        <translation>Mostrar o caminho inteiro (F)</translation>
    </message>
    <message>
        <source>F&amp;ollow</source>
        <translation>&amp;Seguir</translation>
    </message>
    <message>
        <source>Zoom in with the zigzag (Z)</source>
        <translation>Ampliar junto com o zigue-zague (Z)</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>&amp;Ampliar</translation>
    </message>
    <message>
        <source>Zoom O&amp;ut</source>
        <translation>&amp;Reduzir</translation>
    </message>
    <message>
        <source>Other &amp;View</source>
        <translation>Outra &amp;vista</translation>
    </message>
    <message>
        <source>&amp;Cut Away</source>
        <translation>Re&amp;cortar</translation>
    </message>
    <message>
        <source>Open the level surfaces along the plane of the path (C)</source>
        <translation>Abrir as superfícies de nível pelo plano do caminho (C)</translation>
    </message>
    <message>
        <source>&amp;Best View</source>
        <translation>&amp;Melhor vista</translation>
    </message>
    <message>
        <source>From the &amp;Front</source>
        <translation>De &amp;frente</translation>
    </message>
    <message>
        <source>From the &amp;Side</source>
        <translation>De &amp;lado</translation>
    </message>
    <message>
        <source>From &amp;Above</source>
        <translation>Do &amp;alto</translation>
    </message>
    <message>
        <source>&amp;Left</source>
        <translation>Para a &amp;esquerda</translation>
    </message>
    <message>
        <source>&amp;Right</source>
        <translation>Para a &amp;direita</translation>
    </message>
    <message>
        <source>&amp;Up</source>
        <translation>Para &amp;cima</translation>
    </message>
    <message>
        <source>&amp;Down</source>
        <translation>Para &amp;baixo</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Figura</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>Sobrepor</translation>
    </message>
    <message>
        <source>Other polynomials</source>
        <translation>Outros polinômios</translation>
    </message>
    <message>
        <source>Steepest Descent’s Polynomial</source>
        <translation>Polinômio da máxima descida</translation>
    </message>
    <message>
        <source>Chebyshev’s Polynomial</source>
        <translation>Polinômio de Chebyshev</translation>
    </message>
</context>
<context>
    <name>zigzag::QuestionStrip</name>
    <message>
        <source>&amp;Ask First</source>
        <translation>Pe&amp;rguntar antes</translation>
    </message>
    <message>
        <source>Type a &amp;Guess</source>
        <translation>Digitar &amp;um palpite</translation>
    </message>
    <message>
        <source>Question to the class</source>
        <translation>Pergunta à turma</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Pergunta</translation>
    </message>
    <message>
        <source>Guess of the next point</source>
        <translation>Palpite para o próximo ponto</translation>
    </message>
    <message>
        <source>Hint or answer</source>
        <translation>Dica ou resposta</translation>
    </message>
    <message>
        <source>This run has ended.</source>
        <translation>Esta execução terminou.</translation>
    </message>
    <message>
        <source>Where is %1?</source>
        <translation>Onde fica %1?</translation>
    </message>
    <message>
        <source>Step makes the move.</source>
        <translation>“Passo” faz o movimento.</translation>
    </message>
    <message>
        <source>Reset (Home) asks again.</source>
        <translation>“Início” (Home) pergunta de novo.</translation>
    </message>
    <message>
        <source>Type one number for each variable. Fractions are welcome.</source>
        <translation>Digite um número para cada variável. Pode usar frações.</translation>
    </message>
    <message>
        <source>Step shows the answer.</source>
        <translation>“Passo” mostra a resposta.</translation>
    </message>
    <message>
        <source>Click where it will appear, as seen from here, or type it.</source>
        <translation>Clique onde ele vai aparecer, visto daqui, ou digite-o.</translation>
    </message>
    <message>
        <source>Click in the picture, then step.</source>
        <translation>Clique na figura e dê o passo.</translation>
    </message>
    <message>
        <source>Click in the picture, then step. A wall picks its variable too.</source>
        <translation>Clique na figura e dê o passo. Uma parede também escolhe sua variável.</translation>
    </message>
    <message>
        <source>Method that is asked about</source>
        <translation>Método a que a pergunta se refere</translation>
    </message>
    <message>
        <source>How far will the residual fall in step %1?</source>
        <translation>Quanto o resíduo vai cair no passo %1?</translation>
    </message>
</context>
<context>
    <name>zigzag::ResultsPanel</name>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
</context>
<context>
    <name>zigzag::RunChooser</name>
    <message>
        <source>Run to describe</source>
        <translation>Execução a descrever</translation>
    </message>
</context>
<context>
    <name>zigzag::SliceChooser</name>
    <message>
        <source>Plane of the slice</source>
        <translation>Plano do corte</translation>
    </message>
    <message>
        <source>Second variable of the slice</source>
        <translation>Segunda variável do corte</translation>
    </message>
    <message>
        <source>Last two directions</source>
        <translation>Duas últimas direções</translation>
    </message>
    <message>
        <source>%1 across</source>
        <translation>%1 na horizontal</translation>
    </message>
    <message>
        <source>%1 up</source>
        <translation>%1 na vertical</translation>
    </message>
</context>
<context>
    <name>zigzag::StandardFormView</name>
    <message>
        <source>Standard form</source>
        <translation>Forma padrão</translation>
    </message>
</context>
<context>
    <name>zigzag::StartMenu</name>
    <message>
        <source>&amp;Start Here</source>
        <translation>&amp;Começar aqui</translation>
    </message>
</context>
<context>
    <name>zigzag::StepBar</name>
    <message>
        <source>Reset</source>
        <translation>Início</translation>
    </message>
    <message>
        <source>Back to the start (Home)</source>
        <translation>Voltar ao início (Home)</translation>
    </message>
    <message>
        <source>◀ Back</source>
        <translation>◀ Voltar</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Voltar</translation>
    </message>
    <message>
        <source>One step back (Left or PageUp)</source>
        <translation>Um passo atrás (seta para a esquerda ou PageUp)</translation>
    </message>
    <message>
        <source>Step ▶</source>
        <translation>Passo ▶</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Passo</translation>
    </message>
    <message>
        <source>One step on (Right, Space or PageDown)</source>
        <translation>Um passo à frente (seta para a direita, Espaço ou PageDown)</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Animar</translation>
    </message>
    <message>
        <source>Step on by itself, or pause (P)</source>
        <translation>Avançar automaticamente, ou pausar (P)</translation>
    </message>
    <message>
        <source>Step number</source>
        <translation>Número do passo</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausar</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidade</translation>
    </message>
    <message>
        <source>Steps a second</source>
        <translation>Passos por segundo</translation>
    </message>
    <message>
        <source>%1/s</source>
        <translation>%1/s</translation>
    </message>
    <message>
        <source>k = %1</source>
        <translation>k = %1</translation>
    </message>
</context>
<context>
    <name>zigzag::WorkingPage</name>
    <message>
        <source>Working</source>
        <translation>Contas</translation>
    </message>
    <message>
        <source>Pseudocode</source>
        <translation>Pseudocódigo</translation>
    </message>
</context>
</TS>
