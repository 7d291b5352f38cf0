// Model-written: common given names from many countries, without those that are also ordinary words of trade.
export const GIVEN_NAMES = `
aaron abdul abhishek adam adrian ahmad ahmed aisha ajay akira al alan albert alberto alejandro alessandro alex alexander
alexandra alexandre alexey alfred ali alice alicia alison allan allen amanda amir amit amy ana anders andre andrea andreas
andrei andres andrew andrey andy angela anil anita ann anna anne anthony anton antonio arjun arnold arthur arun ashish ashley
barbara barry bart ben benjamin bernard beth betty bill billy bjorn blake bob bobby boris brad bradley brandon brenda brendan
brent brett brian bruce bruno bryan caleb cameron carl carla carlos carol caroline casey catherine chad charles charlie
charlotte chen chris christian christina christine christoph christopher chuck claire clara claudia claudio clint cody colin
connor corey cory craig curtis dale damian damien dan dana daniel daniela danny darren dave david dean deborah deepak denis
dennis derek diana diego dmitri dmitry dominic don donald donna doug douglas drew duncan dustin dylan ed eddie edgar eduardo
edward edwin elena eli elizabeth ellen emily emma emmanuel enrique eric erica erik erin ethan eugene eva evan fabian fabio
fatima federico felipe felix fernando filip florian francesco francis francisco francois frank fred frederik gabriel gareth
gary gavin geoff george gerald gerard gilles giovanni giuseppe glen glenn gordon graham greg gregory guillaume gustavo
hannah hans harold harry hassan heather hector helen henrik henry hiroshi howard hugh hugo ian igor irina isaac isabel ivan
jack jacob jacques jaime jake jakob jakub james jamie jan jane janet jared jason javier jay jean jeff jeffrey jen jennifer
jenny jens jeremy jeroen jerome jerry jesper jess jesse jessica jill jim jimmy joan joanna joao joe joel joey johan johann
johannes john johnny jon jonas jonathan jorge jose joseph josh joshua juan judith judy julia julian julie julien justin
kai karen karl kate katherine kathy katie keith kelly ken kenneth kenny kent kevin kim kirk klaus kris krishna kumar kurt kyle
lance larry lars laura lauren laurent lawrence lee leo leon leonard leonardo lewis li liam linda lisa liz logan lorenzo louis
luca lucas lucy luis lukas luke maarten magnus mahesh manish manoj manuel marc marcel marcin marco marcos marcus margaret
maria marie mario marius mark marko markus martha martin mary mateusz mathew mathias matt matteo matthew matthias maxim
megan mehmet melissa michael michal michel michele michelle miguel mikael mike mikhail mohamed mohammad mohammed monica
muhammad mustafa nancy natalia natalie natasha nate nathan neal neil nicholas nick nico nicolas nicole niels nigel nikhil
nikita nikolai nils nina noah norman oleg olga oliver olivia olivier omar oscar owen pablo pamela paolo pascal pat patricia
patrick paul paula paulo pavel pawel pedro pete peter petr phil philip philipp philippe phillip pierre pieter piotr pradeep
praveen priya rachel rafael rahul raj rajesh ralph ramesh randy raul ravi ray raymond rebecca remy ricardo richard rick rob
robert roberto robin rod rodney rodrigo roger rohit roland roman ron ronald rory ross roy ruben russ russell ruth ryan
sachin sally sam samantha samuel sandeep sandra sanjay sara sarah scott sean sebastian sergei sergey sergio seth shane
shannon sharon shaun shawn simon simone sofia sophie spencer stan stefan stefano stephan stephanie stephen steve steven
stuart sue sunil suresh susan sven tanya ted terry theo thomas tiago tim timothy tina tobias toby todd tom tomas tomasz
tommy tony travis trevor troy tyler valerie vanessa victor victoria vijay viktor vincent vishal vivek vlad vladimir walter
warren wayne wei wendy wes wesley will william willy wim wolfgang wouter xavier yan yuri yusuf zach zachary
`;
